namespace Bmmfa.Tests;

/// <summary>What the options say about a table, and the advice and warnings that lead to them.</summary>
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
    [InlineData("# tent kayak\n  0.5   0.25\n  1     0\n", "")]
    public void Read_AsDescribed_GivesTheTable_WithNoWarning(string text, string flags)
    {
        var table = Flags.Read(Write(text), flags);
        Assert.Equal(Means, table.Instance.Means());
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("name,a,b\nAnn,3,99\nBo,5,1", "--scale 1:5", "--blank 99 --missing zero")]
    [InlineData("name,a,b\nAnn,3,0\nBo,5,1", "--scale 1:5", "--blank 0 --missing zero")]
    [InlineData("name,a,b\nAnn,3,-1\nBo,5,1", "", "--blank -1 --scale 1:5 --missing zero")]
    [InlineData("name,a,b,c,d,e\nAnn,3,4,2,2,0.5\nBo,5,1,4,3,3", "--scale 1:5", "--scale 0.5:5")]
    [InlineData("name,a,b,c,d,e\nAnn,3,4,2,2,44\nBo,5,1,4,3,3", "--scale 1:5")]
    [InlineData("name,a,b\nAnn,2,-1\nBo,-2,1", "", "--scale -2:2")]
    [InlineData("name,room,a,b,town\nAnn,101,3,4,X\nBo,205,5,1,Y", "--scale 1:5", "--ignore town --ignore room")]
    [InlineData("name,height,a,b\nAnn,171,40,20\nBo,180,10,95", "--scale 0:100", "--ignore height")]
    [InlineData("item,a,b\nuser,,\nAnn,1,0\nBo,0,1", "--missing zero", "--header-rows 2")]
    [InlineData("name,a,b,Member?\nAnn,1,0,Yes\nBo,0,1,Yes", "", "--ignore \"Member?\"")]
    [InlineData("name,1st choice,2nd choice\nAnn,tent,kayak\nBo,kayak,tent", "")]
    [InlineData("Matrikel,a,b,c\n4711,3,4,2\n4790,5,1,2", "--scale 1:5", "--agent Matrikel")]
    [InlineData("user,item,rating,x\nA,a,1700000000,3\nB,a,1700000001,4", "--scale 1:5", "--rating x")]
    [InlineData("Course,Ann,Bo\nart,1,0\nlaw,0,1", "", "--layout items-in-rows", "--layout matrix")]
    [InlineData("0,1,2\n2,1,0\n1,0,0", "--scale 0:2", "--header-rows 1", "--header-rows 0")]
    [InlineData("agent,item,rating\nAnn,Tent,1\nBo,tent,1", "", "--ignore-case", "--missing zero")]
    [InlineData("name,a,b\nAnn,1st choice,3rd choice\nBo,2nd choice,1st choice", "",
        "--levels \"3rd choice,2nd choice,1st choice\"")]
    [InlineData("name,a,b\nAnn,meh,wow\nBo,wow,yuck", "", "--levels \"WORST,…,BEST\"")]
    [InlineData("name,a,b\nAnn,Agree,Don't know\nBo,Strongly agree,Agree", "--missing zero",
        "--levels \"strongly disagree,disagree,neutral,Agree,Strongly agree\" --blank \"Don't know\"")]
    public void Read_InDoubt_OffersEachReadingWhole(string text, string flags, params string[] readings) =>
        Assert.Equal(readings, Flags.Offered(Flags.Refusal(Write(text), flags)));

    [Fact]
    public void Read_FromCode_SpellsTheOptionsAsCodeToo()
    {
        string path = Write("name,a,b\nAnn,3,99\nBo,5,1");
        string message = Assert.Throws<InvalidDataException>(() => RatingsFile.Read(path)).Message;
        Assert.EndsWith("(in ReadOptions: Blank = [\"99\"], Scale = new(1, 5), MissingIsZero = true)", message);
    }

    [Theory]
    [InlineData("name,tent,Tent\n" + Plain, "", "the items 'tent' and 'Tent' differ only in letter case")]
    [InlineData("name,a,b\nAnn,1,1\nann,0,0", "", "the agents 'Ann' and 'ann' differ only in letter case")]
    [InlineData("name,a,b,Total\nAnn,0.5,0.25,0.1\nBo,1,0,0.2", "", "'Total' was read as an item")]
    [InlineData("name,a,b,All\nAnn,0.5,0.25,0.3\nBo,1,0,0.2", "", "'All' was left out, as an average")]
    [InlineData("Timestamp,Q [a],Q [b],Boats\nx,1,0,1\ny,0,1,1", "", "add --rating \"Q [*\"")]
    [InlineData("name,a,b,c\nAnn,1,2,3\nBo,3,1,2", "--scale 1:3", "look like ranks")]
    [InlineData("name,team,a,b\nAnn,red,1,0\nBo,red,0,1", "", "add --agent name")]
    [InlineData("agent,item,rating,note\nAnn,a,1,\"\nAnn,a,0,x\nAnn,a,0,\"\n", "", "lines that look like rows")]
    [InlineData("0,1,2\nAnn,1,0\nBo,0,1", "--header-rows 1 --agent 1", "not as the column headed '1'")]
    public void Read_LikelyButRisky_Warns(string text, string flags, string words) =>
        Assert.Contains(words, Assert.Single(Flags.Read(Write(text), flags).Warnings));

    [Theory]
    [InlineData("--ignore kayk", "--ignore kayk names no column. The columns are 'name', 'tent', 'kayak'.")]
    [InlineData("--agent 4", "--agent 4 names no column")]
    [InlineData("--agent name --item name", "two roles")]
    [InlineData("--ignore *", "no column of ratings")]
    [InlineData("--layout items-in-rows --agent name", "Leave out --agent")]
    [InlineData("--levels no,yes", "'0.5' is not one of the levels")]
    public void Read_OptionsThatDoNotFit_AreRefused(string flags, string words) =>
        Assert.Contains(words, Flags.Refusal(Write("name,tent,kayak\n" + Plain), flags));

    [Theory]
    [InlineData("yes"), InlineData("no,NO"), InlineData("no,,yes")]
    public void Read_LevelsThatAreNoScale_AreRefused(string levels) =>
        Assert.Throws<ArgumentException>(() => Flags.Read(Write(Plain), $"--levels {levels}"));

    [Fact]
    public void Scale_FromTheLargerEnd_MapsBothWays()
    {
        var ranks = new Scale(5, 1);
        Assert.Equal((0, 0.75, 2), (ranks.ToValue(5), ranks.ToValue(2), ranks.ToRating(0.75)));
        Assert.Throws<ArgumentException>(() => ranks.ToValue(6));
        Assert.Throws<ArgumentException>(() => new Scale(2, 2));
    }
}
