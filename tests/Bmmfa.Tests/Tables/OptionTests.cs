using System.Globalization;
using Microsoft.Data.Analysis;

namespace Bmmfa.Tests;

/// <summary>What the options say about a table.</summary>
public class OptionTests : Sandbox
{
    private const string Plain = "Ann,0.5,0.25\nBo,1,0\n";

    private static readonly double[,] Means = { { 0.5, 0.25 }, { 1, 0 } };

    [Theory]
    [InlineData("x,y,z\n0.5,a,A\n0.25,b,A\n1,a,B\n0,b,B", "--agent z --item Y --rating 1")]
    [InlineData("0.5,7,1\n0.25,8,1\n1,7,2\n0,8,2", "--agent 3 --item 2 --rating 1")]
    [InlineData("1,0,0.5\n1,1,0.25\n0,0,1\n0,1,0", "--layout list")]
    [InlineData("user,item,score,times\nA,a,0.5,1\nA,b,1,1\nA,b,0,3\nB,a,1,1\nB,b,0,1", "--count times")]
    [InlineData("gear,Ann,Bo\ntent,0.5,1\nkayak,0.25,0", "--layout items-in-rows")]
    [InlineData("gear,Ann,Bo\ntent,0.5,1\nkayak,0.25,0", "--item gear")]
    [InlineData("Club\n\nwho?,7,9\n" + Plain, "--header-rows 3")]
    [InlineData("Team,0.5,0.25\nBo,1,0", "--header-rows 0")]
    [InlineData("name,Q1,Q2,x1,x2\nAnn,0.5,0.25,1,1\nBo,1,0,1,1", "--ignore x*")]
    [InlineData("name,Q1,Q2,x1,x2\nAnn,0.5,0.25,1,1\nBo,1,0,1,1", "--ignore 4 --ignore X2")]
    [InlineData("name,Q1,Q2,x1,x2\nAnn,0.5,0.25,1,1\nBo,1,0,1,1", "--rating q*")]
    [InlineData("name,age,year\n" + Plain, "--rating *")]
    [InlineData("name,a,b\nAnn,so-so,\"no, thanks\"\nBo,YES,none", @"--levels 'none,no\, thanks,so-so,good,yes'")]
    [InlineData("name,a,b\nAnn,3,2\nAnn,-99.0,?\nBo,5,1", "--scale 1:5 --blank -99 --blank ?")]
    [InlineData("name,a,b\nAnn,3,4\nBo,1,5", "--scale 5:1")]
    [InlineData("agent,item,rating\nAnn,Tent,0.5\nann,kayak,0.25\nBo,tent,1\nBo,kayak,0", "--ignore-case")]
    [InlineData("name,book,star\n" + Plain, "")]
    [InlineData("item,user,points\na,Ann,0.5\nb,Ann,0.25\na,Bo,1\nb,Bo,0", "")]
    [InlineData(
        "Ann,a,0.5,1700000000\nAnn,b,0,1700000001\nAnn,b,0.5,1900000002\nBo,a,1,1700000003\nBo,b,0,1700000004", "")]
    [InlineData("name,date,fig\nAnn,0.5,0.25\nAnn,,0.25\nBo,1,0", "")]
    [InlineData("# tent kayak\n  0.5   0.25\n  1     0\n", "--layout matrix")]
    [InlineData("Ann,a,0.5,1\nAnn,b,1,1\nAnn,b,0,3\nBo,a,1,1\nBo,b,0,1", "")]
    [InlineData("nom;a;b\nZoé;50\u00A0%;25\u202F%\nLuc;100%;0", "--layout matrix")]
    [InlineData("0,5 0,25\n1,0 0,0", "--layout matrix")]
    [InlineData("name,a,b\nAnn,50%,25%\nBo,100,0", "--scale 0:100")]
    public void Read_AsDescribed_GivesTheTable_WithNoWarning(string text, string flags)
    {
        var table = Flags.Read(Write(text), flags);
        Assert.Equal(Means, table.Instance.Means());
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("name,a,b\nAnn,x,1\nBo,1,X", "--never x")]
    [InlineData("name,a,b\nAnn,-9,1\nBo,1,-9.0", "--never -9")]
    [InlineData("name,a,b\nAnn,NA,1\nBo,1,away", "--never NA --never away")]
    [InlineData("name,a,b\nAnn,no,yes\nBo,yes,no", "--levels no,maybe,yes --never no")]
    [InlineData("name,a,b\nAnn,1,1\nAnn,x,1\nBo,1,x\nBo,1,1", "--never x")]
    [InlineData("Ann,x,1\nBo,1,x", "--never x")]
    [InlineData("item,Ann,Bo\na,x,1\nb,1,x", "--never x --layout items-in-rows")]
    [InlineData("agent,item,rating,count\nAnn,a,x,\nBo,b,x,1\nAnn,b,1,2\nBo,a,1,1", "--never x")]
    [InlineData("name,a,b\nCy,,\nAnn,x,1\nBo,1,x", "--never x --drop-empty")]
    public void Read_Vetoes_BecomeTheConstraint(string text, string flags)
    {
        var table = Flags.Read(Write(text), flags);
        Assert.Equal([new(0, 0), new(1, 1)], table.Forbidden);
        Assert.Equal(new double[,] { { 0, 1 }, { 1, 0 } }, table.Instance.Means());
        var constraint = RatingsFile.Read(Write(text), Flags.Parse(flags)).Constraint!;
        Assert.All(table.Forbidden, pair => Assert.False(constraint.IsIndependent([pair])));
        Assert.True(constraint.IsIndependent([new(0, 1), new(1, 0)]));
        Assert.Contains("Never allocated: Ann with ", table.ToString());
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void Read_WithoutVetoes_HasNoConstraint() => Assert.Null(Flags.Read(Write(Plain)).Instance.Constraint);

    [Theory]
    [InlineData("name,a,b\nAnn,0.5,0.25\nCy,,NA\nCy,,\n,1,1\nBo,1,0", "", "row 5 (no name)|'Cy' (no rating)")]
    [InlineData("item,Ann,Cy,Bo\na,0.5,,1\n,1,1,1\nb,0.25,,0", "--item 1", "row 3 (no name)|'Cy' (no rating)")]
    [InlineData("first name,last name,a,b\nAnn,,0.5,0.25\n,,1,1\n,Bo,1,0", "", "row 3 (no name)")]
    public void Read_DropEmpty_ListsWhatItLeavesOut(string text, string flags, string leftOut)
    {
        var table = Flags.Read(Write(text), $"--drop-empty {flags}");
        Assert.Equal(["Ann", "Bo"], table.Instance.AgentNames);
        Assert.Equal(Means, table.Instance.Means());
        Assert.Equal(leftOut.Split('|'), table.LeftOut);
        Assert.Equal([0, 1], Enumerable.Range(0, 99).Select(t => table.Instance.Value(1, 0, t, 0, 0)).Distinct().Order());
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void ReadTable_ADataFrame_HasItsNamesAsHeadings_InAnyLocale()
    {
        var frame = new DataFrame(
            new StringDataFrameColumn("0", ["Ann", "Cy", null, "Bo"]),
            new SingleDataFrameColumn("1", [0.1f, null, null, 1]),
            new DoubleDataFrameColumn("2", [0.25, double.NaN, null, 0]));
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("ar-SA");
        var table = RatingsFile.ReadTable(frame, new() { DropEmpty = true });
        CultureInfo.CurrentCulture = culture;
        Assert.Equal(["Ann", "Bo", "1", "2"], [.. table.Instance.AgentNames, .. table.Instance.ItemNames]);
        Assert.Equal(new[,] { { 0.1, 0.25 }, { 1, 0 } }, table.Instance.Means());
        Assert.StartsWith("the DataFrame, row 2, column 2: 'Cy' has no rating",
            Assert.Throws<InvalidDataException>(() => RatingsFile.ReadTable(frame)).Message);
    }

    [Fact]
    public void ReadTable_AnEmptyDataFrame_IsRefused()
    {
        Assert.Throws<InvalidDataException>(() => RatingsFile.ReadTable(new DataFrame()));
        var headings = new DataFrame(new StringDataFrameColumn("name"), new DoubleDataFrameColumn("tent"));
        Assert.Throws<InvalidDataException>(() => RatingsFile.ReadTable(headings));
    }

    [Theory]
    [InlineData("--ignore kayk", "--ignore 'kayk' names no column.")]
    [InlineData("--agent 4", "--agent '4' names no column")]
    [InlineData("--agent name --item name", "two roles")]
    [InlineData("--agent *", "fits several columns"), InlineData("--rating tent --ignore tent", "names only columns")]
    [InlineData("--ignore *", "no column of ratings")]
    [InlineData("--layout items-in-rows --agent name", "Leave out --agent")]
    [InlineData("--levels no,yes", "'0.5' is not one of the levels")]
    public void Read_OptionsThatDoNotFit_AreRefused(string flags, string words) =>
        Assert.Contains(words, Flags.Refusal(Write("name,tent,kayak\n" + Plain), flags));

    [Theory]
    [InlineData("--levels yes"), InlineData("--levels no,NO"), InlineData("--levels no,,yes"), InlineData("--never ' '")]
    public void Read_WordsThatCannotServe_AreRefused(string flags) =>
        Assert.Throws<ArgumentException>(() => Flags.Read(Write(Plain), flags));

    [Fact]
    public void Read_ANegativeNumberOfHeaderRows_IsRefused() =>
        Assert.Throws<ArgumentException>(() => RatingsFile.Read(Write(Plain), new() { HeaderRows = -1 }));

    [Fact]
    public void Scale_FromTheLargerEnd_MapsBothWays()
    {
        var ranks = new Scale(5, 1);
        Assert.Equal((0, 0.75, 2), (ranks.ToValue(5), ranks.ToValue(2), ranks.ToRating(0.75)));
        Assert.Throws<ArgumentException>(() => ranks.ToValue(6));
        Assert.Throws<ArgumentException>(() => new Scale(2, 2));
    }
}
