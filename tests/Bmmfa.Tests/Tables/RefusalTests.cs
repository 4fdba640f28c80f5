namespace Bmmfa.Tests;

/// <summary>What a refusal shows, and the little that it suggests.</summary>
public class RefusalTests : Sandbox
{
    [Fact]
    public void Refusal_ShowsTheCause_TheTable_AndTheFormOfTheOptions()
    {
        string path = Write("Bids\nname,tent,room,note\nAnn,1,big,\nBo,NA,7,\nCy,1,7,");
        Assert.Equal(
            $"""
            {path}, row 3, column 3: 'big' is not a number. If the ratings are words, give them all in order with --levels WORST,…,BEST. --blank TEXT says that a text means no rating, and --never TEXT that it forbids the pair.
            Rows 3 to 5 were seen as:
              column  heading  kind             distinct  taken as  values
              1       name     text             3         agents    'Ann', 'Bo', 'Cy'
              2       tent     numbers, blanks  2         ratings   1, 'NA'
              3       room     text, numbers    2         ratings   'big', 7
              4       note     empty            0
            Say what the table is. COLUMN is a heading or a number, and --ignore may be repeated.
              a list, with a row for each rating:  --agent COLUMN --item COLUMN --rating COLUMN
              a matrix, with a row for each agent: --layout matrix --agent COLUMN --ignore COLUMN
              a matrix, with a row for each item:  --layout items-in-rows --item COLUMN --ignore COLUMN
            --header-rows N says how many rows stand above the ratings, and --ignore-row NAME leaves out a row.
            Any other shape, such as items listed in order of preference, must first be reshaped: see notebook 10.
            """,
            Flags.Refusal(path));
    }

    [Fact]
    public void Refusal_OfAList_CountsValuesBeyondTheFirstRows_AndStopsAtALaterFault()
    {
        string rows = string.Concat(Enumerable.Range(0, 1500).Select(k => $"a{k},e{k % 3},yes,1\n"));
        string refusal = Flags.Refusal(Write($"agent,item,rating,n\nAnn,e0,x,1\n{rows}\"a\nb"), "--levels no,yes");
        Assert.Matches(@"agent +text +1,501 +agents +'Ann', 'a0', 'a1', 'a2', 'a3' and 1,496 more\n", refusal);
        Assert.Matches(@"item +text +3 +items .*\n.*rating +text, levels +2 +ratings .*\n.*n +numbers +1 +counts", refusal);
    }

    [Fact]
    public void Refusal_OfAVeryWideTable_CountsTheColumnsThatItDoesNotShow() =>
        Assert.Contains("and 10 more columns", Flags.Refusal(Write(string.Join(',', Enumerable.Repeat("7.5", 60)))));

    [Theory]
    [InlineData("Ann,3,4\nBo,5,1", "", "--scale 1:5 if more is better, or --scale 5:1 if less is")]
    [InlineData("Ann,30,NA\nBo,x,85", "--never x", "--scale 0:100 if more")]
    [InlineData("Ann,3,99\nBo,5,1", "", "--scale WORST:BEST"), InlineData("Ann,3,-1\nBo,5,1", "", "--scale WORST:BEST")]
    [InlineData("Ann,3,4\nBo,5,a", "", "--scale WORST:BEST"), InlineData("Ann,3,6\nBo,5,1", "--scale 1:5", "WORST:BEST")]
    [InlineData("Ann,3%,4%", "--scale 1:5", "--scale WORST:BEST")]
    [InlineData("Ann,,\nBo,1,1", "", "--drop-empty leaves out such agents. If a pair with no rating is worthless")]
    [InlineData(",1,1\nBo,1,1", "", "--drop-empty leaves out such rows")]
    [InlineData("Bo,1,\nbo,,1", "", "add --ignore-case")]
    public void Refusal_SuggestsOnlyWhatTheCellsProve(string rows, string flags, string words) =>
        Assert.Contains(words, Flags.Refusal(Write($"name,a,b\n{rows}"), flags).Split('\n')[0]);

    [Fact]
    public void Refusal_OfACellOrOfTheFile_NamesNoOptions()
    {
        Assert.DoesNotContain("--", Flags.Refusal(Write("name,a,b\nAnn,1,1\nBo,1\nCy,1,1")));
        Assert.DoesNotContain('\n', Flags.Refusal(Write($"name,a\n{string.Concat(Enumerable.Repeat("Bo,1\n", 300))}\"a\nb")));
    }

    [Fact]
    public void Refusal_OfALayout_DoesNotAskForRounds() =>
        Assert.DoesNotContain("--round", Flags.Refusal(Write("name,a\nAnn,1"), "--agent nobody"));

    [Fact]
    public void Refusal_InCode_PointsToReadOptions() => Assert.Contains("twin in ReadOptions",
        Assert.Throws<InvalidDataException>(() => RatingsFile.Read(Write("name,a\nAnn,3"))).Message);
}
