namespace Bmmfa.Tests;

/// <summary>Rows that are left out by name, and columns with no heading that are named by number.</summary>
public class LeavingOutTests : Sandbox
{
    private const string Plain = "Ann,0.5,0.25\nBo,1,0\n";
    private const string List = "agent,item,rating\nAnn,a,0.5\nAnn,b,0.25\nBo,a,1\nBo,b,0\n";

    [Theory]
    [InlineData("name,a,b\nSeats,7,9\n" + Plain + "Cy,1,1", "--ignore-row Cy --ignore-row Seats")]
    [InlineData("name,a,b\n" + Plain + "Due by Friday", "--ignore-row 'Due by Friday'")]
    [InlineData("name,a,b\n" + Plain + "cy,1,1\nCY,1,1", "--ignore-row Cy --ignore-case")]
    [InlineData("name,a,b\n" + Plain + "Zo\u00E9,1,1", "--ignore-row Zoe\u0301")]
    [InlineData("id,a,b\n1,1,1\n2,0.5,0.25\n3,1,0", "--ignore-row 1")]
    [InlineData("first name,last name,a,b\nA,X,0.5,0.25\nA,Y,1,1\nB,Y,1,0", "--ignore-row 'A Y'")]
    [InlineData("gear,Ann,Bo\na,0.5,1\nb,0.25,0\nTally,2,1", "--layout items-in-rows --ignore-row Tally")]
    [InlineData(List + "Cy,a,1\nCy,c,1\nTally,,7", "--ignore-row Cy --ignore-row Tally")]
    [InlineData("user,item,rating\n1,1,0.5\n1,3,0.25\n2,1,1\n2,3,0\n3,1,1", "--ignore-row 3")]
    [InlineData("name,a,b\nAnn,0.5,0.25,,1 = love it\nBo,1,0", "--ignore 5")]
    [InlineData("a,b,\n0.5,0.25,Ann\n1,0,Bo", "--agent 3")]
    [InlineData("agent,item,\nAnn,a,0.5\nAnn,b,0.25\nBo,a,1\nBo,b,0", "--header-rows 1 --rating 3")]
    [InlineData("name,a,b,2024\nAnn,0.5,0.25,1\nBo,1,0,1", "--ignore 2024")]
    public void Read_GivesTheRestOfTheTable(string text, string flags)
    {
        var table = Flags.Read(Write(text), flags);
        Assert.Equal(new[,] { { 0.5, 0.25 }, { 1, 0 } }, table.Instance.Means());
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("name,a,b\n" + Plain, "--ignore-row ann", "'ann' names none of the rows. Their names are in 'name'.")]
    [InlineData(List, "--ignore-row a", "Their names are in 'agent'.")]
    [InlineData("0.5,0.25\n1,0", "--ignore-row 1", "The rows have no names.")]
    [InlineData("name,a,b\n" + Plain, "--ignore-row Ann --ignore-row Bo", "there are no ratings")]
    [InlineData("name,a,b\n" + Plain, "--ignore 4", "--ignore '4' names no column")]
    [InlineData("name,a,b,,\nAnn,1,0,1,key\nBo,1,0,,", "--ignore 5", "column 4 has no heading")]
    [InlineData("name,a,b,\nAnn,1,0,key\nBo,1,0,", "", "leave it out with --ignore and its number")]
    [InlineData("name,a,b\nAnn,1,0,key\nBo,1", "--ignore 4", "the row has 2 cells")]
    [InlineData(",Sat,,Sun,\nname,a,b,a,b\nAnn,1,0,1,0", "--header-rows 2", "write it over each of its columns")]
    public void Read_WhatCannotBeMeant_IsRefused(string text, string flags, string cause) =>
        Assert.Contains(cause, Flags.Refusal(Write(text), flags));

    [Theory]
    [InlineData("x,1,2", "", "Matrix Ann,Bo × 1,2 +Ids")]
    [InlineData("x,1,1", "", "refused NotARating, row 1, column 2")]
    [InlineData("x,8,9", "--blank 8 --never 9 --missing zero", "Matrix x,Ann,Bo × item1,item2")]
    public void Read_NumbersAboveWords_AreHeadingsOnlyIfTheyAreIds(string top, string flags, string outcome) =>
        Assert.Equal(outcome, Flags
            .Outcome(Write($"{top}\nAnn,no,yes\nBo,yes,no"), $"--levels no,yes --agent 1 {flags}")
            .Replace(" +NumberAsHeading", "", StringComparison.Ordinal));

    [Fact]
    public void ReadTable_NamesEachIgnoredRowOnce() =>
        Assert.Equal(["'Bo' (ignored)"], Flags.Read(Write(List), "--ignore-row Bo").LeftOut);

    [Fact]
    public void ReadTable_StillSeesRanks_BesideAnIgnoredRow() => Assert.EndsWith(
        "+Ranks",
        Flags.Outcome(Write("name,a,b,c\nAnn,1,2,3\nBo,3,1,2\nSeats,2,2,2"), "--scale 1:3 --ignore-row Seats"));

    [Fact]
    public void ReadLog_LeavesOutAnIgnoredAgent() => Assert.Equal(
        [new(1, "Ann", "a", 1)],
        RatingsFile.ReadLog(Write("round,agent,item,rating\n1,Ann,a,1\n2,Bo,a,0"), new() { IgnoreRows = ["Bo"] }));

    [Theory]
    [InlineData("Mon [a],Mon [b],Tuesday [a],Tuesday [b]", false)]
    [InlineData("Mon [a],Mon [b],Tue [a],Hours", true)]
    [InlineData("Liking [a],Liking [b],Skill [a],Skill [b]", true)]
    public void Read_SeveralGrids_WarnUnlessOnlyTheirDayDiffers(string headings, bool warns) => Assert.Equal(
        warns, Flags.Outcome(Write($"name,{headings}\nAnn,1,0,1,0\nBo,0,1,0,1"))
            .EndsWith(" +OtherQuestion", StringComparison.Ordinal));
}
