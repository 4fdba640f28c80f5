namespace Bmmfa.Tests;

/// <summary>The files in tests/data/tables: one for each kind of table that is easy to misread.</summary>
public class CaseTests
{
    private const string Levels = "--levels \"Hate it,Dislike it,Neutral,Like it,Love it\"";

    [Theory]
    [InlineData("list-unknown-heading.csv", "--scale 0:100", 3, 4, 0.944, "")]
    [InlineData("list-numeric-no-header.csv", "--scale 0:100", 3, 4, 0.944, "--layout matrix")]
    [InlineData("list-id-column-dropped.csv", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("numbered-header-as-agent.csv", "--scale 0:100", 3, 4, 0.944, "--header-rows 0")]
    [InlineData("index-as-item.csv", "--scale 0:100", 3, 4, 0.944, "--rating \"*\"")]
    [InlineData("margins-as-data.csv", "--scale 0:100", 3, 4, 0.944, "")]
    [InlineData("numeric-extra-column.csv", "--scale 0:100", 3, 4, 0.944, "'Age' was left out")]
    [InlineData("items-in-rows.csv", "--scale 1:5", 3, 4, 1.096154, "add --layout matrix")]
    [InlineData("numeric-labels.csv", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("extra-columns.csv", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("multi-row-header.csv", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("id-blamed-on-scale.data", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("word-ratings.csv", Levels, 3, 4, 1.096154, "")]
    [InlineData("ranks-upside-down.csv", "--scale 3:1", 3, 3, 1, "")]
    [InlineData("ranks-upside-down.csv", "--scale 1:3", 3, 3, 1, "use --scale 3:1")]
    [InlineData("space-separated.txt", "", 2, 3, 1.033333, "")]
    [InlineData("missing-marker.csv", "--missing zero", 2, 3, 1.033333, "")]
    [InlineData("double-colon.dat", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("costs.csv", "--scale -5:0", 2, 4, 0.64, "goods, not burdens")]
    [InlineData("cost-heading.csv", "--scale 0:10", 2, 2, 0.9, "goods, not burdens")]
    [InlineData("percent-accounting.xlsx", "--scale 0:100", 2, 2, 0.705882, "")]
    [InlineData("percent-literal.xlsx", "--scale 0:100", 2, 2, 0.007059, "")]
    [InlineData("hidden-row.xlsx", "", 3, 2, 0.019539, "hidden rows were read like the others: row 4")]
    [InlineData("strict.xlsx", "", 2, 2, 0.705882, "")]
    [InlineData("far-empty-cells.xlsx", "", 2, 2, 0.705882, "")]
    [InlineData("zero-agent.csv", "--scale 1:5 --missing zero", 4, 4, 0, "'Rook' gave no rating")]
    public void Read_GivesTheRightTable(string file, string flags, int agents, int items, double pStar, string warning)
    {
        var table = Flags.Read(PathOf(file), flags);
        Assert.Equal((agents, items), (table.Instance.Agents, table.Instance.Items));
        Assert.Equal(pStar, Optimum.Of(table.Instance).PStar, 1e-6);
        if (warning.Length == 0) Assert.Empty(table.Warnings);
        else Assert.Contains(warning, Assert.Single(table.Warnings));
    }

    [Theory]
    [InlineData("preflib.soc", "--scale 1:4", "row 4, column 1: this is a PrefLib file of orders")]
    [InlineData("two-open-quotes.csv", "--scale 1:5", "row 2, column 4: a quote opens here")]
    [InlineData("formula-stored-as-zero.xlsx", "", "row 2, column 2: this formula has no result")]
    [InlineData("formula-without-value.xlsx", "--scale 1:5", "the workbook was never calculated")]
    public void Read_NamesTheTrueCause(string file, string flags, string cause) =>
        Assert.Contains(cause, Flags.Refusal(PathOf(file), flags));

    [Theory]
    [InlineData("word-ratings.csv", Levels)]
    [InlineData("ranks-upside-down.csv", "--scale 3:1")]
    [InlineData("id-blamed-on-scale.data", "--scale 1:5")]
    [InlineData("zero-agent.csv", "--scale 1:5 --missing zero")]
    public void Read_WithNoOptions_OffersAllThatAreNeeded(string file, string needed) =>
        Assert.Equal([needed], Flags.Offered(Flags.Refusal(PathOf(file))));

    [Fact]
    public void Read_Ranks_GiveEveryoneTheirFirstChoice() => Assert.Equal(
        new double[,] { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } },
        Optimum.Of(Flags.Read(PathOf("ranks-upside-down.csv"), "--scale 3:1").Instance).Shares());

    [Fact]
    public void ReadTable_SaysWhatWasRead() => Assert.Equal(
        """
        Layout: a matrix, with agents in rows, named in 'person'.
        Agents: Orla, Pim, Quill.
        Items: canoe, loom, kiln, easel.
        Left out: 'All', row 5 ('All').
        """,
        Flags.Read(PathOf("margins-as-data.csv"), "--scale 0:100").ToString());

    [Fact]
    public void Read_TellsItsCallerOfWarnings()
    {
        var warnings = new List<string>();
        RatingsFile.Read(PathOf("hidden-row.xlsx"), new() { OnWarning = warnings.Add });
        Assert.Contains("hidden rows", Assert.Single(warnings));
    }

    [Fact]
    public void ReadLog_OrdersRoundsByDate() => Assert.Equal(
        [new(1, "Orla", "canoe", 5), new(1, "Pim", "loom", 3), new(2, "Pim", "canoe", 2)],
        RatingsFile.ReadLog(PathOf("log-dates.csv"), new() { Scale = new(1, 5) }));

    internal static string PathOf(string file) => Repository.PathOf("tests", "data", "tables", file);
}
