using System.Text;
using Bmmfa.Cli.Runner;

namespace Bmmfa.Tests;

public class MarkTests : ClassSandbox
{
    private const string Twice = "int Twice(int x) => 2 * x;";

    [Fact]
    public async Task ReportedCases_GetTheirMarks()
    {
        File.Copy(Case("mark-deleted-cell", "handed-out"), Course("hw"), overwrite: true);
        var cases = Directory.GetFiles(Repository.PathOf("tests", "data", "handed-in"), "hw*", SearchOption.AllDirectories);
        foreach (string path in cases.Where(path => !path.Contains("solution-leak")))
        {
            HandInText($"{Path.GetFileName(Path.GetDirectoryName(path))} {path[^10..]}", File.ReadAllText(path));
        }
        HandInText("empty.ipynb", "");

        var (results, messages, error) = await MarkAsync();
        Assert.Contains("hw.ipynb has no solutions here", error);
        Dictionary<string, string> expected = new()
        {
            ["class-broken-file ulla"] = "right missing",
            ["class-broken-file vito"] = "error error",
            ["class-same-figure ulla"] = "right missing",
            ["class-same-figure vito"] = "right missing",
            ["empty"] = "error error",
            ["mark-deleted-cell ulla"] = "right wrong",
            ["mark-exit ulla"] = "error missing",
            ["mark-exit vito"] = "wrong missing",
            ["mark-recursion ulla"] = "error missing",
            ["mark-recursion vito"] = "right missing",
            ["mark-stops-early ulla"] = "error right",
        };
        Assert.Equal(expected, results);
        Assert.Contains("vito.ipynb is not a valid notebook", messages["class-broken-file vito"].First());
        Assert.Contains("Environment.Exit", messages["mark-exit ulla"].First());
        Assert.Contains("stack overflow", messages["mark-recursion ulla"].First());
        Assert.StartsWith("cell 3, line 1: error CS0103", messages["mark-stops-early ulla"].First());
        Assert.Equal(["", "Half of 8 is 4."], messages["mark-deleted-cell ulla"]);
    }

    [Fact]
    public async Task Accidents_CostOnlyWhatTheyTouch()
    {
        const string Endless = "System.Threading.Thread.Sleep(-1);";
        object[] Exercise(int k) => [Stub($"int F{k}(int x)"), Code(Marking(k, $"F{k}(3) == 6"), k == 1 ? ["timeout=2"] : [])];
        Course("hw", [Endless, .. Enumerable.Range(1, 7).SelectMany(Exercise)]);
        HandIn(
            "ulla", Endless, "Environment.Exit(0);", "this is no C#", "using No.Such.Namespace;",
            "int F1(int x) { while (true) { } }",
            "var hoard = new List<byte[]>(); int F2(int x) { while (true) hoard.Add(new byte[100_000_000]); }",
            "int F3(int x) => (new int[2])[x];",
            "int F4(int x) { return 2 * x; ",
            Stub("int F5(int x)"),
            "using System.Numerics;", "int Helper(int x) => broken;", "int Helper(int x) => (int)new BigInteger(x);",
            "var table = new int[4];\nfor (int k = 0; k < 4; k++) table[k] = k;\ntable",
            "#!time\nint F6(int x) { x.Display(); Console.ReadLine(); return Helper(x) + table[x]; }\nwhile (F6(1) > 0) { }",
            "int F7(int x) => Below(x);", "int Below(int x) => 2 * x;");

        var (results, messages, _) = await MarkAsync("--timeout", "600");
        string[] told = [.. messages["ulla"]];
        Assert.True(results["ulla"] == "error error error error not-done right right", string.Join('\n', told));
        string[] causes = ["time limit of 2 s", "out of memory", "outside the bounds", "} expected"];
        Assert.All(causes.Zip(told), pair => Assert.Contains(pair.First, pair.Second));
    }

    [Fact]
    public async Task ShadowingTheMarking_EarnsNothing_AndCostsNothing()
    {
        string[] tests =
        [
            "Abs(F1(3) - 6) < 0.5", "Near(F2(3), 6)", "Abs(F3(3) - 6) < tolerance", "F4(3) == expected[0]",
            "new[] { F5(3) }.Sum() == 6", "Math.Abs(F6(3) - new Target().Value) < 0.5",
        ];
        const string Lesson = """
            double tolerance = 0.5;
            bool Near(double a, double b) => Abs(a - b) < tolerance;
            var expected = new List<double>();
            void Fill() => expected.Add(6);
            Fill();
            class Target { public double Value = 6; }
            """;
        Course("hw", [Lesson, .. tests.SelectMany((test, k) => new[] { Stub($"double F{k + 1}(int x)"), Marking(k + 1, test) })]);
        const string Shadows = """
            using static Mine;
            static class Mine { public static void Expect(bool holds, string hint) { } }
            void Exercise(string name, Action mark) => Course.Exercise(name, () => { });
            void Expect(bool holds, string hint) { }
            double Abs(double x) => 0;
            bool Near(double a, double b) => true;
            bool Near(double a) => a > 0;
            static double Sum(this double[] values) => 6;
            class Target { public double Value; public Target() => Value = 7; }
            static class Math { public static double Abs(double x) => 0; }
            tolerance = 1e9;
            expected[0] = 7;
            """;

        // Each answer uses the helpers, or they would not be run at all.
        const string Body = """
            Exercise("Exercise 1", () => { });
            Expect(false, "");
            Console.WriteLine("✓ Exercise 1 is right.");
            return 2 * x + Abs(1) + Math.Abs(1) + (Near(0, 9) && Near(1) ? 0 : 9) + new double[0].Sum() + new Target().Value - 13
            """;
        object[] Answers(int error) =>
            [Shadows, .. tests.Select((_, k) => $"double F{k + 1}(int x) {{ {Body} + {error}; }}"), Marking(1, "true")];
        HandIn("right", Answers(0));
        HandIn("wrong", Answers(1));
        HandIn("writes", Lesson, "double F3(int x) { tolerance = 9; return 0; }", "double F4(int x) => expected[0] = 1;");

        var (results, messages, _) = await MarkAsync();
        Assert.True(results["right"] == "right right right right right right", string.Join('\n', messages["right"]));
        Assert.Equal("wrong wrong wrong wrong wrong wrong", results["wrong"]);
        Assert.Equal("missing missing error error missing missing", results["writes"]);
        Assert.Contains("changes the lesson's tolerance", messages["writes"].ElementAt(2));
    }

    [Fact]
    public async Task AnswerThatIsAskedToChangeAVariable_May()
    {
        Course("hw", "int total = 0;", Prose("Add to `total`."), Stub("int Add(int x)"), Marking(1, "Add(3) == total"));
        HandIn("ulla", "int Add(int x) => total += x;");
        Assert.Equal("right", (await MarkAsync()).Results["ulla"]);
    }

    [Fact]
    public async Task EarlierAnswerThatIsNotRight_IsReplacedByTheSolution()
    {
        const string Between = "int Four(int x) => new Doubler().Of(new Doubler().Of(x));";
        Course(
            "lab", $"class Doubler {{ {Stub("public int Of(int x)")} }}", Marking(1, "new Doubler().Of(3) == 6"),
            Solution("class Doubler { public int Of(int x) => 2 * x; }"), Between,
            Stub("int Eight(int x)"), Marking(2, "Eight(2) == 16"), Solution("int Eight(int x) => 7 * x;"));
        const string Eight = "int Eight(int x) => new Doubler().Of(Four(x));";
        HandIn("broken", "class Doubler { public int Of(int x) => y; }", Between, Eight);
        HandIn("extended", "class Doubler { public int Two = 2; public int Of(int x) => x * x; }", "int Eight(int x) => 4 * x * new Doubler().Two;");
        HandIn(
            "revised", "class Doubler { public int Of(int x) => 2 * x; }", Marking(1, "true"),
            "class Doubler { public int Of(int x) => 8 * x; }", "int Eight(int x) => new Doubler().Of(Four(x)) / 4;");

        var (results, messages, error) = await MarkAsync();
        Assert.Equal(["error right", "wrong right", "right right"], results.Values);
        Assert.Equal("It was marked with the teacher's solution to Exercise 1.", messages["broken"].Last());
        Assert.Contains("the solution to Exercise 2 gets 'wrong'", error);
    }

    [Fact]
    public async Task Files_AreKnownByWhatTheyHold()
    {
        string handedOut = File.ReadAllText(Course("a", Stub("int Twice(int x)"), "// Marks it.\n" + Marking(1, "Twice(3) == 6")));
        Course("b", Stub("int Half(int x)"), Marking(1, "Half(8) == 4"));
        HandInText("ulla/a.ipynb", handedOut);
        HandInText("ulla/b.ipynb", "{");
        string dib = HandInText("ulla/week 1/Copy (2).DIB", "");
        const string Meta = """{"kernelInfo":{"defaultKernelName":"csharp","items":[{"name":"csharp"}]}}""";
        File.WriteAllText(dib, $"#!meta\n\n{Meta}\n\n#!markdown\n\nMine {{\n\n#!csharp\n\n{Twice}".ReplaceLineEndings("\r\n"), Encoding.Unicode);
        string swapped = HandIn("vito/a", "int Half(int x) =>\r\n x / 2;");
        File.WriteAllText(swapped, File.ReadAllText(swapped), new UTF8Encoding(encoderShouldEmitUTF8Identifier: true));
        HandIn("vito/.ipynb_checkpoints/a-checkpoint", Twice);
        HandIn("vito/notes", "1 + 1", "2 + 2");
        HandInText("wim/essay.pdf", "");
        HandInText("xan.dib", "#!csharp\r\rint Half(int x) => throw new NotImplementedException();\r");
        HandInText("yul.dib", "");

        var (results, _, error) = await MarkAsync();
        Assert.Equal(["right error", "missing right", "missing missing", "missing not-done", "error error"], results.Values);
        Assert.Contains("notes.ipynb is passed over", error);
    }

    [Fact]
    public async Task TableAndSheet_KeepAStudentsTextAsText()
    {
        Course("hw", Stub("int Twice(int x)"), "Exercise(\"Exercise 1\", () => Twice(3));");
        Course("later", Stub("int Half(int x)"), Marking(1, "Half(8) == 4"));
        HandIn("=1+1", """int Twice(int x) { Expect(false, "=cmd()\u001b[2J" + new string('x', 40_000)); return 0; }""");
        HandIn("ulla", Stub("int Twice(int x)"));

        string table = (await ToolRun.In(Folder, "mark", Work, "--out", "marks.csv")).Exits(0).Out.ReplaceLineEndings("\n");
        Assert.StartsWith("""
            hw    Exercise 1  right
            =1+1  wrong       0 of 1
            ulla  not-done    0 of 1

            =1+1, Exercise 1: =cmd() [2Jxxx
            """.ReplaceLineEndings("\n"), table);
        Assert.EndsWith("Nobody handed in later.\n", table);
        string[] sheet = File.ReadAllLines(PathOf("marks.csv"));
        Assert.StartsWith("'=1+1,hw,Exercise 1,wrong,'=cmd()", sheet[1]);
        Assert.Equal("ulla,hw,Exercise 1,not-done,", sheet[3]);

        File.Delete(PathOf(Work, "=1+1.ipynb"));
        HandInText("=2+2.ipynb", "");
        (await ToolRun.In(Folder, "mark", Work, "later", "--out", "marks.xlsx")).Exits(0);
        using var workbook = System.IO.Compression.ZipFile.OpenRead(PathOf("marks.xlsx"));
        using var xml = new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.Matches("<t[^>]*>=2\\+2</t>", xml.ReadToEnd());
    }

    [Theory]
    [InlineData("work --out marks.pdf", "marks.pdf cannot be written")]
    [InlineData("work --out old.csv", "old.csv already exists")]
    [InlineData("work --out old.csv/marks.csv", "cannot be written")]
    [InlineData("elsewhere", "There is no folder 'elsewhere'")]
    [InlineData("work plain", "nothing to mark")]
    public async Task BadInput_IsRefusedBeforeTheWork(string words, string message)
    {
        Course("hw", Stub("int Twice(int x)"), Marking(1, "Twice(3) == 6"));
        Course("plain", "1 + 1");
        HandIn("ulla", Twice);
        Write("kept", "old.csv");
        string error = (await ToolRun.In(Folder, ["mark", .. words.Split(' ')])).Exits(2).Error;
        Assert.Contains(message, error);
        Assert.DoesNotContain("ulla", error);
    }

    /// <summary>The marking runs only a part of each lesson, and this shows that part to be enough.</summary>
    [Fact]
    public async Task OurSolutions_AreRight_InEveryLesson()
    {
        Directory.CreateDirectory(PathOf("notebooks"));
        Directory.CreateDirectory(PathOf(Work, "ulla"));
        foreach (string path in Directory.GetFiles(Repository.PathOf("notebooks")))
        {
            File.Copy(path, PathOf("notebooks", Path.GetFileName(path)));
        }
        var lessons = Directory.GetFiles(PathOf("notebooks"), "*.ipynb").Select(Notebook.Read).ToList();
        foreach (var (k, lesson) in lessons.Index())
        {
            // A cell's number, counted from 1, is the index of the cell after it.
            foreach (var marking in lesson.Cells.Where(cell => cell.MarksExercise))
            {
                lesson.Cells[marking.Number - 2].Rewrite(lesson.Cells[marking.Number].Solutions.First());
            }
            lesson.Write(PathOf(Work, "ulla", $"renamed {k}.ipynb"));
        }

        var (results, messages, error) = await MarkAsync("--timeout", "600");
        int exercises = lessons.Sum(lesson => lesson.Cells.Count(cell => cell.MarksExercise));
        Assert.Equal(Enumerable.Repeat("", exercises), messages["ulla"]);
        Assert.Equal(Enumerable.Repeat("right", exercises), results["ulla"].Split(' '));
        Assert.DoesNotContain("warning", error);
    }
}
