using System.Text.RegularExpressions;
using Microsoft.Data.Analysis;

namespace Bmmfa.Tests;

/// <summary>The files in tests/data/tables: one for each kind of table that is easy to misread.</summary>
public class CaseTests
{
    private const string Levels = "--levels \"Hate it,Dislike it,Neutral,Like it,Love it\"";
    private const string Tutors = "--levels no,ok,keen --agent 2 --ignore 1";

    [Theory]
    [InlineData("list-unknown-heading.csv", "--scale 0:100", 3, 4, 0.944, "")]
    [InlineData("list-numeric-no-header.csv", "--scale 0:100", 3, 4, 0.944, "--layout matrix")]
    [InlineData("list-id-column-dropped.csv", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("numbered-header-as-agent.csv", "--scale 0:100", 3, 4, 0.944, "--header-rows 0")]
    [InlineData("index-as-item.csv", "--scale 0:100", 3, 4, 0.944, "--rating \"*\"")]
    [InlineData("margins-as-data.csv", "--scale 0:100", 3, 4, 0.944, "")]
    [InlineData("numeric-extra-column.csv", "--scale 0:100", 3, 4, 0.944, "'Age' was left out")]
    [InlineData("items-in-rows.csv", "--scale 1:5", 3, 4, 1.096154, "--layout matrix")]
    [InlineData("numeric-labels.csv", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("extra-columns.csv", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("multi-row-header.csv", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("id-blamed-on-scale.data", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("word-ratings.csv", Levels, 3, 4, 1.096154, "")]
    [InlineData("ranks-upside-down.csv", "--scale 3:1", 3, 3, 1, "")]
    [InlineData("ranks-upside-down.csv", "--scale 1:3", 3, 3, 1, "use --scale 3:1")]
    [InlineData("space-separated.txt", "--layout matrix", 2, 3, 1.033333, "")]
    [InlineData("missing-marker.csv", "--missing zero --layout matrix", 2, 3, 1.033333, "")]
    [InlineData("double-colon.dat", "--scale 1:5", 3, 4, 1.096154, "")]
    [InlineData("costs.csv", "--scale -5:0", 2, 4, 0.64, "goods, not burdens")]
    [InlineData("cost-heading.csv", "--scale 0:10", 2, 2, 0.9, "goods, not burdens")]
    [InlineData("percent-accounting.xlsx", "--scale 0:100", 2, 2, 0.705882, "")]
    [InlineData("percent-literal.xlsx", "--scale 0:100", 2, 2, 0.007059, "")]
    [InlineData("hidden-row.xlsx", "", 3, 2, 0.019539, "hidden rows were read like the others: row 4")]
    [InlineData("hidden-row.xls", "", 3, 2, 0.019539, "hidden rows were read like the others: row 4")]
    [InlineData("hidden-column.xls", "", 1, 2, 1, "hidden columns were treated like the others: column 3")]
    [InlineData("percent-accounting.xls", "--scale 0:100", 2, 2, 0.705882, "")]
    [InlineData("strict.xlsx", "", 2, 2, 0.705882, "")]
    [InlineData("far-empty-cells.xlsx", "", 2, 2, 0.705882, "")]
    [InlineData("zero-agent.csv", "--scale 1:5 --missing zero", 4, 4, 0, "'Rook' gave no rating")]
    [InlineData("rows-are-things.csv", "--scale 1:5 --layout items-in-rows", 3, 4, 0.972222, "")]
    [InlineData("load-column.csv", "--scale 1:5 --ignore slots", 3, 3, 0.882353, "")]
    [InlineData("id-title-person.csv", "--agent email --item paper --rating preference --scale -5:5", 2, 3, 1.16, "")]
    [InlineData("word-bids.csv", "--rating Bid --levels conflict,maybe,yes --missing zero", 3, 7, 1, "'Bidder'")]
    [InlineData("count-first.csv", "--ignore 1 --blank 99 --scale -10:10 --missing zero", 5, 64, 11.020722,
        "nothing says what the rows are")]
    [InlineData("terse-list.csv", "--agent s --item d --rating y --scale 1:5", 3, 2, 0.555556, "")]
    [InlineData("tied-ranks.csv", "--scale 7:1", 4, 7, 1.464135, "")]
    [InlineData("two-headings-words.csv", "--header-rows 2 --ignore Q4 --levels Unwilling,Neutral,Keen", 3, 2, 0.6, "")]
    [InlineData("non-responder.csv", "--scale 1:5 --drop-empty", 2, 2, 0.75, "")]
    [InlineData("veto-allocated.csv", "--levels maybe,yes --never conflict", 2, 3, 1, "")]
    [InlineData("merged-headings.xlsx", "--scale 1:5 --header-rows 2", 3, 4, 1.125, "")]
    [InlineData("tally-row.csv", "--levels no,yes --missing zero --ignore-row Tally", 3, 3, 1, "")]
    [InlineData("side-legend.csv", "--scale 0:3 --ignore 5", 3, 3, 1, "")]
    [InlineData("numbered-headings.csv", Tutors, 4, 3, 0.666667, "--header-rows 1")]
    [InlineData("numbered-headings.csv", Tutors + " --header-rows 1", 4, 3, 0.666667, "was taken as column 2")]
    [InlineData("no-headings.csv", "--scale 1:5 --layout items-in-rows", 4, 8, 1.777778, "")]
    [InlineData("grid-per-day.csv", "--scale 1:5", 3, 5, 1.315789, "")]
    public void Read_GivesTheRightTable(string file, string flags, int agents, int items, double pStar, string warning)
    {
        var table = Flags.Read(PathOf(file), flags);
        Assert.Equal((agents, items), (table.Instance.Agents, table.Instance.Items));
        Assert.Equal(pStar, Optimum.Of(table.Instance).PStar, 1e-6);
        if (warning.Length == 0) Assert.Empty(table.Warnings);
        else Assert.Contains(table.Warnings, text => text.Contains(warning, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("preflib.soc", "--scale 1:4", "row 4, column 1: this is a PrefLib file of orders")]
    [InlineData("two-open-quotes.csv", "--scale 1:5", "row 2, column 4: a quote opens here")]
    [InlineData("formula-stored-as-zero.xlsx", "", "row 2, column 2: this formula has no result")]
    [InlineData("formula-without-value.xlsx", "--scale 1:5", "the workbook was never calculated")]
    public void Read_NamesTheTrueCause(string file, string flags, string cause) =>
        Assert.Contains(cause, Flags.Refusal(PathOf(file), flags));

    /// <summary>A refusal's only concrete advice is a scale that the cells prove.</summary>
    [Theory]
    [InlineData("id-title-person.csv", ""), InlineData("id-title-person.csv", "--scale -5:5")]
    [InlineData("word-bids.csv", ""), InlineData("word-bids.csv", "--levels conflict,maybe,yes")]
    [InlineData("count-first.csv", ""), InlineData("count-first.csv", "--scale -10:10")]
    [InlineData("terse-list.csv", ""), InlineData("terse-list.csv", "--scale 1:5")]
    [InlineData("paired-columns.csv", ""), InlineData("paired-columns.csv", "--scale 1:5")]
    [InlineData("pref-columns.csv", ""), InlineData("two-headings-words.csv", ""), InlineData("veto-allocated.csv", "")]
    [InlineData("tied-ranks.csv", "", "--scale 1:7", "--scale 7:1")]
    [InlineData("id-blamed-on-scale.data", "", "--scale 1:5", "--scale 5:1")]
    public void Read_WithTooFewOptions_GuessesAtNoColumn(string file, string flags, params string[] concrete)
    {
        string refusal = Flags.Refusal(PathOf(file), flags);
        var offered = Regex.Matches(refusal, @"--(scale|levels|blank|never|agent|item|rating|ignore) (?!may)[^\s,]+")
            .Select(flag => flag.Value)
            .Where(flag => !Regex.IsMatch(flag, "COLUMN|TEXT|WORST"));
        Assert.Equal(concrete, offered);
        Assert.Contains("must first be reshaped", refusal);
    }

    [Fact]
    public void Read_ThingsInRowsUnderAnUnknownHeading_Warns() =>
        Assert.EndsWith("× Ida,Jon,Kit +UnknownHeading", Flags.Outcome(PathOf("rows-are-things.csv"), "--scale 1:5"));

    [Fact]
    public void Read_NumbersWithNoNamesAtAll_Warns() =>
        Assert.EndsWith("item4 +NoNames", Flags.Outcome(PathOf("no-headings.csv"), "--scale 1:5"));

    [Theory]
    [InlineData("merged-headings.xlsx"), InlineData("merged-headings.xls")]
    public void Read_MergedHeadings_ApplyToEveryColumnUnderThem(string file)
    {
        string Items(string flags) =>
            Flags.Outcome(PathOf(file), $"--scale 1:5 --header-rows 2 {flags}").Split("× ")[1];
        Assert.Equal("Sat early,Sat late,Sun early,Sun late", Items(""));
        Assert.Equal("early,late", Items("--ignore Sat"));
        Assert.Equal("early,late", Items("--rating Su*"));
    }

    [Fact]
    public void Read_ASecondRowOfHeadingsAboveWords_IsNamedAsTheCause() =>
        Assert.Equal("refused Layout, row 2, column 1", Flags.Outcome(PathOf("two-headings-words.csv")));

    [Fact]
    public void Read_AnItemThatEveryoneVetoes_GoesToNobody()
    {
        var optimum = Optimum.Of(Flags.Read(PathOf("veto-allocated.csv"), "--levels maybe,yes --never conflict").Instance);
        Assert.Equal((0, 0), (optimum.Share(0, 1), optimum.Share(1, 1)));
    }

    [Fact]
    public void ReadTable_PairedColumns_AreReadOnceReshaped()
    {
        var wide = DataFrame.LoadCsv(PathOf("paired-columns.csv"));
        DataFrame Part(int k) => new(wide["Participant"], wide[$"Paper{k}"], wide[$"Expertise{k}"]);
        var list = Part(2).Rows.Aggregate(Part(1), (frame, row) => frame.Append(row.ToList()));
        var options = new ReadOptions { Agent = "1", Item = "2", Rating = "3", Scale = new(1, 5) };
        Assert.Equal(1, Optimum.Of(RatingsFile.ReadTable(list, options).Instance).PStar, 1e-9);
    }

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
    public void ReadTable_ListsTitlesAsLeftOut() => Assert.Equal(
        ["row 1 (a title)"], Flags.Read(Repository.PathOf("notebooks", "example-synthetic-ratings.csv"), "--scale 1:5").LeftOut);

    [Theory, InlineData("", "is a folder"), InlineData("absent.csv", "no such file")]
    public void Read_WhatIsNoFile_SaysSo(string file, string words) =>
        Assert.Contains(words, Assert.Throws<FileNotFoundException>(() => RatingsFile.Read(PathOf(file))).Message);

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
