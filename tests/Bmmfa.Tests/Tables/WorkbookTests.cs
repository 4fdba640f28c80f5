using System.IO.Compression;
using Bmmfa.Experiments.Tables.Cells;

namespace Bmmfa.Tests;

public class WorkbookTests : Sandbox
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly double[,] Means = { { 0.5, 0.25 }, { 1, 0 } };

    private string _settings = "";

    [Fact]
    public void Read_TakesItsOnlySheetOrTheNamedOne()
    {
        string table = Rows("Club survey", "agent|tent|kayak", "Ann|0.5|0.25", "Bo|1|0");
        Assert.Equal(Means, RatingsFile.Read(Workbook("", table)).Means());
        string two = Workbook(Rows("notes"), table);
        Assert.Contains("'S1', 'S2' with --sheet", Flags.Refusal(two));
        Assert.Equal(Means, RatingsFile.Read(two, new() { Sheet = "s2" }).Means());
        File.WriteAllBytes(two, File.ReadAllBytes(two)[..200]);
        Assert.Contains("cannot be read as a workbook", Flags.Refusal(two));
    }

    [Theory]
    [InlineData("A1:C1 7:8 H:I", "", "tent,kayak", "Club|<c/>|<c/>", "agent|tent|kayak", "Ann|1|0")]
    [InlineData("B1:C1", "--header-rows 2", "a,b", "Name|Rating|<c/>", "<c/>|a|b", "Ann|1|0")]
    [InlineData("A1:B1 A2:B2", "--agent name", "a,b", "name|<c/>|a|b", "Ann|<c/>|1|0")]
    [InlineData("A1:B1", "--header-rows 2 --agent Who", "a", "Who|<c/>|Day", "First name|Last name|a", "Ann|Lee|1")]
    [InlineData("B1:C1", "--header-rows 2", "Sat a,Sat b,a", "<c/>|Sat", "name|a|b|a", "Ann|1|0|1")]
    [InlineData("A1:A2 B1:C1", "--header-rows 2", "Sat a,Sat b,Sun a", "name|Sat|<c/>|Sun", "<c/>|a|b|a", "Ann|1|0|1")]
    public void Read_MergedCells_NameColumnsOnlyWhereTheyHeadThem(
        string ranges, string flags, string items, params string[] rows)
    {
        string merges = string.Concat(ranges.Split(' ').Select(range => $"<mergeCell ref='{range}'/>"));
        var table = Flags.Read(Workbook($"{Rows(rows)}<mergeCells>{merges}</mergeCells>"), flags);
        Assert.Equal(items, string.Join(',', table.Instance.ItemNames));
    }

    [Fact]
    public void Read_AMergedRating_IsNotCopiedToItsNeighbour()
    {
        string merge = "<mergeCells><mergeCell ref='B2:C2'/></mergeCells>";
        string book = Workbook(Rows("name|a|b", "Ann|1", "Bo|1|0") + merge);
        Assert.Contains("'Ann' has no rating for 'b'", Flags.Refusal(book));
    }

    [Fact]
    public void Read_AnErrorCell_IsRefusedUnlessItIsSaidToBeBlank()
    {
        string With(string error) =>
            Workbook(Rows("agent|tent|kayak", "Ann|0.5|0.25",
                $"Ann|<c t='e'><f>1/0</f><v>{error}</v></c>|0.25", "Bo|1|0"));
        string refusal = Flags.Refusal(With("#DIV/0!"));
        Assert.Contains("row 3, column 2: '#DIV/0!' is an error in a formula", refusal);
        Assert.Equal(Means, Flags.Read(With("#DIV/0!"), "--blank #DIV/0!").Instance.Means());
        Assert.Equal(Means, Flags.Read(With("#N/A")).Instance.Means());
    }

    [Fact]
    public void Read_Formulas_CountByTheirResults_AndMatterOnlyWhereTheyAreUsed() =>
        Assert.Equal(Means, RatingsFile.Read(
        Workbook(Rows(
            "agent|tent|kayak|comment",
            "Ann|<c><f>1/2</f><v>0.5</v></c>|0.25|<c><f>A1</f></c>",
            "Bo|1|<c><f>1-1</f><v>0</v></c>|<c t='e'><v>#REF!</v></c>"))).Means());

    [Fact]
    public void Read_SharedTexts_AreJoinedWithoutTheirPhoneticGuides() => Assert.Equal(
        ["Ann Lee"], RatingsFile.Read(Workbook(Rows("agent|tent", "<c t='s'><v>0</v></c>|1"))).AgentNames);

    [Fact]
    public void Read_AHiddenColumn_Warns()
    {
        string path = Workbook("<cols><col min='3' max='3' hidden='1'/></cols>" + Rows("agent|a|b|c", "Ann|1|0|1"));
        Assert.Contains("hidden columns were treated like the others: column 3.",
            Assert.Single(Flags.Read(path).Warnings));
    }

    [Theory]
    [InlineData("<c><f>A1</f></c>|a|1|1"), InlineData("Ann|a|1|<c><f>A1</f></c>")]
    public void Read_ANameOrCountThatWasNeverCalculated_IsRefused(string row) =>
        Assert.Contains("never calculated", Flags.Refusal(Workbook(Rows("agent|item|rating|count", row))));

    [Fact]
    public void Read_AWorkbookWithNoTable_SaysWhy()
    {
        Assert.Contains("the file is empty", Flags.Refusal(Workbook("")));
        Assert.Contains("no sheet 'S9' holds data", Flags.Refusal(Workbook(Rows("agent|a", "Ann|1")), "--sheet S9"));
        using (var archive = ZipFile.Open(PathOf("t.ods"), ZipArchiveMode.Create)) archive.CreateEntry("content.xml");
        Assert.Contains("it is an OpenDocument file", Flags.Refusal(PathOf("t.ods")));
    }

    [Fact]
    public void Read_AWorkbookThatClaimsToUnpackToOverTheLimit_IsRefused()
    {
        string path = Workbook(Rows("agent|a", "Ann|1"));
        byte[] bytes = File.ReadAllBytes(path);
        const int UnpackedSize = 24;
        BitConverter.GetBytes(int.MaxValue).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + UnpackedSize);
        File.WriteAllBytes(path, bytes);
        Assert.Contains("over the limit of 1 GB", Flags.Refusal(path));
    }

    [Fact]
    public void Read_AFormulaThatGivesNoText_IsBlank() => Assert.Equal("Matrix Ann × a,b",
        Flags.Outcome(Workbook(Rows("agent|a|b", "Ann|<c t='str'><f>A9</f><v></v></c>|1")), "--missing zero"));

    [Fact]
    public void ReadLog_TakesCellsThatAreShownAsDates()
    {
        string path = Workbook(Rows(
            "date|agent|item|rating", "<c s='1'><v>46062</v></c>|Ann|a|1", "<c s='1'><v>46055</v></c>|Bo|a|0"));
        Assert.Equal(
            [(2L, "2026-02-09"), (1L, "2026-02-02")],
            RatingsFile.ReadLogRows(path).Select(row => (row.Entry.Round, row.RoundText)));
    }

    [Fact]
    public void ReadLog_AWorkbookThatCountsFrom1904_HasTheSameDates()
    {
        _settings = "<workbookPr date1904='1'/>";
        string path = Workbook(Rows("date|agent|item|rating", "<c s='1'><v>44600</v></c>|Ann|a|1"));
        Assert.Equal("2026-02-09", Assert.Single(RatingsFile.ReadLogRows(path)).RoundText);
    }

    [Fact]
    public void ReadLog_ACommaSheetInColumnA_IsUnfolded()
    {
        static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";
        string path = Workbook(Rows("round,agent,item,rating", Text("1,Ann,tent,") + "|1", Text("1,Bo,kayak,")));
        Assert.Equal([new(1, "Ann", "tent", 1), new(1, "Bo", "kayak", null)], RatingsFile.ReadLog(path));
    }

    [Theory]
    [InlineData("0.0%;[Red]-0.0%", "25.00%"), InlineData("0%_)", "25.00%"), InlineData("0\" %\"", "0.25")]
    [InlineData("0.0\\%", "0.25"), InlineData("0.0\" days\"", "0.25"), InlineData("[Red]General", "0.25")]
    [InlineData("0.00E+00", "0.25"), InlineData("[$-409]h:mm", "1899-12-30T06:00:00")]
    public void NumberFormat_ChangesANumberOnlyIfExcelDoes(string code, string text) =>
        Assert.Equal(text, NumberFormat.Text(0.25, NumberFormat.KindOf(code)));

    /// <summary>Rows whose cells are divided by "|". A cell is a number, a text, or its own XML.</summary>
    private static string Rows(params string[] rows)
    {
        static string CellOf(string text) => text[0] switch
        {
            '<' => text,
            >= '0' and <= '9' => $"<c><v>{text}</v></c>",
            _ => $"<c t='inlineStr'><is><t>{text}</t></is></c>",
        };
        static string RowOf(string row) => $"<row>{string.Concat(row.Split('|').Select(CellOf))}</row>";
        return $"<sheetData>{string.Concat(rows.Select(RowOf))}</sheetData>";
    }

    private string Workbook(params string[] sheets)
    {
        string path = PathOf(Path.GetRandomFileName() + ".xlsx");
        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string name, string xml)
        {
            using var writer = new StreamWriter(archive.CreateEntry(name).Open());
            writer.Write(xml);
        }

        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
        string entries = Each(k => $"<sheet name='S{k}' sheetId='{k}' r:id='r{k}'/>");
        string links = Each(k =>
            $"<Relationship Id='r{k}' Type='{Relations}/worksheet' Target='worksheets/sheet{k}.xml'/>");
        Add("xl/workbook.xml",
            $"<workbook {Main} xmlns:r='{Relations}'>{_settings}<sheets>{entries}</sheets>"
            + "<calcPr fullCalcOnLoad='1'/></workbook>");
        Add("xl/_rels/workbook.xml.rels", $"<Relationships>{links}</Relationships>");
        Add("xl/styles.xml",
            $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        Add("xl/sharedStrings.xml",
            $"<sst {Main}><si><r><t>Ann</t></r><r><t xml:space='preserve'> </t></r>"
            + "<r><t>Lee</t></r><rPh><t>x</t></rPh></si></sst>");
        foreach (var (k, sheet) in sheets.Index())
            Add($"xl/worksheets/sheet{k + 1}.xml", $"<worksheet {Main}>{sheet}</worksheet>");
        return path;
    }
}
