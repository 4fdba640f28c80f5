using Bmmfa.Cli.Sheets;
using Bmmfa.Experiments.Tables.Cells;

namespace Bmmfa.Tests;

/// <summary>The files that --out writes, and those that it refuses.</summary>
public class SheetFileTests : SeasonSandbox
{
    private const string Table = "name,van,bike\nIda,1,0.5\nJon,0.5,1\n";

    [Theory]
    [InlineData("a_x0020_b"), InlineData("_x005F_x0041_"), InlineData("_X0041_"), InlineData("_x00000041_")]
    [InlineData("bell\a and\u001Bescape"), InlineData("two\r\nlines\tand a tab"), InlineData("a_x0041\u0001b")]
    [InlineData("<&> \"'"), InlineData("=1+1"), InlineData("\U0001F6F6")]
    public void Workbook_GivesBackTheTextThatItWasGiven(string name)
    {
        SheetFile.Write(PathOf("a.xlsx"), ["name"], [[name]]);
        Assert.Equal(name, TableFile.Open(PathOf("a.xlsx"), null).Sample[1][0]);
    }

    [Fact]
    public void Workbook_RefusesMoreThanACellHolds_WhichCsvTakes()
    {
        string most = new('a', 32_767);
        SheetFile.Write(PathOf("a.xlsx"), ["name"], [[most]]);
        Assert.Equal(most, TableFile.Open(PathOf("a.xlsx"), null).Sample[1][0]);

        object?[][] rows = [[""], [most + "a"]];
        var error = Assert.Throws<ArgumentException>(() => SheetFile.Write(PathOf("b.xlsx"), ["name"], rows));
        Assert.Contains("32,767 characters, and row 3", error.Message);
        SheetFile.Write(PathOf("b.csv"), ["name"], rows);
        Assert.Equal(most + "a", File.ReadLines(PathOf("b.csv")).Last());
    }

    /// <summary>The input does not exist, so this error can only have come before any work.</summary>
    [Theory]
    [InlineData("plan.pdf"), InlineData("plan.TSV"), InlineData("plan.xslx"), InlineData("plan.ods")]
    [InlineData(""), InlineData("new/"), InlineData("file/plan.csv")]
    public async Task Out_ThatCannotBeWritten_IsRefusedFirst_ByEveryCommand(string name)
    {
        File.WriteAllText(PathOf("file"), "");
        foreach (string[] command in (string[][])[["solve", "--horizon", "2"], ["live", "next"], ["live", "status"]])
        {
            var run = await Run([.. command, PathOf("absent"), "--out", PathOf(name)]);
            Assert.Contains($"{PathOf(name)} cannot be written", run.Exits(2).Error);
        }
    }

    [Theory]
    [InlineData("plan"), InlineData("plan.txt"), InlineData("round.3")]
    [InlineData("new/plan.csv"), InlineData("a.xlsx")]
    public async Task Solve_WritesThePlan_AndMayBeRunAgain(string name)
    {
        string[] args = ["solve", Write(Table), "--horizon", "2", "--out", PathOf(name)];
        (await Run(args)).Exits(0);
        Assert.Contains("The plan is in", (await Run(args)).Exits(0).Out);
        Assert.Equal(["1", "Ida", "van"], TableFile.Open(PathOf(name), null).Sample[1].Cells);
        Assert.Empty(Directory.GetFiles(PathOf(""), ".*", SearchOption.AllDirectories));
    }

    [Theory]
    [InlineData("", false), InlineData("round,agent,item,rating\n2,Ida,van,1", false)]
    [InlineData("round,agent,item\n3,Ida,van", false), InlineData("round,agent,item\n2,Kit,van", true)]
    public async Task Solve_KeepsAFileThatExists_AndReportsIfItHadToSearch(string old, bool searches)
    {
        string plan = PathOf("plan.csv");
        File.WriteAllText(plan, old);
        var run = (await Run(["solve", Write(Table), "--horizon", "2", "--out", plan])).Exits(2);
        Assert.Contains("already exists", run.Error);
        Assert.Equal(searches, run.Out.Contains("OPT_μ = 2", StringComparison.Ordinal));
        Assert.DoesNotContain("The plan is in", run.Out);
        Assert.Equal(old, File.ReadAllText(plan));
    }
}
