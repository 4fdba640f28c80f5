namespace Bmmfa.Tests;

public class LogTests : Sandbox
{
    [Fact]
    public void ReadLog_KeepsRoundsAndMissingRatings() => Assert.Equal(
        [new(2, "Ann", "tent", 4), new(1, "Bo", "tent", null)],
        RatingsFile.ReadLog(Write("Week;User;Item;Score\n2;Ann;tent;4\n1;Bo;tent;\n"), new() { Scale = new(1, 5) }));

    [Theory]
    [InlineData("week", "Week 10|week 9|W11", 10, 9, 11)]
    [InlineData("week", "2026-W01|2025-W52|2026-W10", 2, 1, 3)]
    [InlineData("year,week", "2026,1|2025,52|2026,10", 2, 1, 3)]
    [InlineData("date", "2026-02-09|2026-01-30|2026-02-09", 2, 1, 2)]
    [InlineData("date", "02/02/2026|26/01/2026|09/02/2026", 2, 1, 3)]
    [InlineData("date", "2/2/2026|1/26/2026|2/9/2026", 2, 1, 3)]
    [InlineData("day", "02.03.26|09.02.26|09.03.26", 2, 1, 3)]
    [InlineData("week", "2 March 2026|9 Feb 2026|9 March 2026", 2, 1, 3)]
    [InlineData("timestamp", "2026-02-09T10:00:00|2026-02-02 08:00|2026-02-09T11:00:00", 2, 1, 2)]
    public void ReadLog_NumbersWeeksAndDatesInOrder(string heading, string rounds, params int[] expected) =>
        Assert.Equal(expected,
            RatingsFile.ReadLog(Log(heading, rounds), Flags.Parse("")).Select(entry => (int)entry.Round));

    [Theory]
    [InlineData("date", "01/02/2026|02/01/2026", "row 2, column 1: '01/02/2026' could have its day or its month first")]
    [InlineData("date", "2026-02-02|2026-02-30", "row 3, column 1: '2026-02-30' is not a date")]
    [InlineData("round", "1|2.5", "row 3, column 1: the round '2.5' must be a whole number")]
    [InlineData("day,week", "1,1", "add: --round week")]
    [InlineData("note", "x", "round, agent, item and rating")]
    public void ReadLog_UnclearRounds_AreRefused(string heading, string rounds, string words) =>
        Assert.Contains(words,
            Assert.Throws<InvalidDataException>(() => RatingsFile.ReadLog(Log(heading, rounds))).Message);

    [Theory, InlineData("round,item,rating\n1,tent,1\n2,tent,0"), InlineData("round,agent,rating\n1,Ann,1\n2,Ann,0")]
    public void ReadLog_WithoutAgentsOrItems_IsRefused(string text) => Assert.Contains(
        "a log needs the headings",
        Assert.Throws<InvalidDataException>(() => RatingsFile.ReadLog(Write(text))).Message);

    [Fact]
    public void ReadLogRows_TakesTheTableOptions_AndGivesEachRowsPlace()
    {
        string path = Write("Runde,wer,was,wie\n\n3,Ann,tent,ok\n4,ANN,tent,\n");
        var options = Flags.Parse(
            "--round Runde --agent wer --item was --rating wie --levels bad,ok,good --scale 1:5 --ignore-case");
        Assert.Equal(
            [new(new(3, "Ann", "tent", 3), $"{path}, row 3", "3", false),
                new(new(4, "Ann", "tent", null), $"{path}, row 4", "4", false)],
            RatingsFile.ReadLogRows(path, options));
    }

    private string Log(string heading, string rounds) =>
        Write($"{heading},agent,item,rating\n"
            + string.Concat(rounds.Split('|').Select((round, k) => $"{round},Ann,e{k},1\n")));
}
