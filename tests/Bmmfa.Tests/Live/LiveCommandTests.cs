using System.Text.Json;
using Bmmfa.Cli;
using Bmmfa.Cli.Live;

namespace Bmmfa.Tests;

public class LiveCommandTests : SeasonSandbox
{
    private const string Header = "round,agent,item,rating\n";

    [Fact]
    public async Task Rate_Twice_CountsOnce_AndTakesLateRatingsFromTheSameSheet()
    {
        await Start();
        var round = (await Live("next", "--out", PathOf("week.csv"), "--json")).Exits(0).Json;
        Assert.Equal(1, round.Whole("round"));
        string[] lines = File.ReadAllLines(PathOf("week.csv"));
        Assert.Equal(Rows(round, "").TrimEnd().Split('\n'), lines[1..]);

        lines[1] += "5";
        Assert.Equal((1, 0, 2), await Rate(string.Join('\n', lines)));
        byte[] saved = File.ReadAllBytes(State);
        Assert.Equal((0, 1, 2), await Rate(string.Join('\n', lines)));
        Assert.Equal(saved, File.ReadAllBytes(State));

        (await Live("next")).Exits(0);
        lines[2] += "3";
        Assert.Equal((1, 2, 1), await Rate(string.Join('\n', [.. lines, lines[2]])));
        Assert.Equal(1.5, await SumOfTotals());
    }

    [Theory]
    [InlineData("2,{agent},bike,3", "no round 2"), InlineData("1,Cy,bike,3", "no agent 'Cy'")]
    [InlineData("1,{agent},boat,3", "no item 'boat'"), InlineData("1,{other},bike,3", "went to")]
    [InlineData("1,{other},bike,", "went to"), InlineData("1,{agent},bike,2", "higher in the sheet")]
    [InlineData("1,{agent},bike,6", "scale")]
    public async Task Rate_WithOneBadRow_NamesItAndTakesNothing(string row, string words)
    {
        await Start();
        var round = (await Live("next", "--json")).Json;
        string agent = round.GetProperty("assignments")[2].GetProperty("agent").GetString()!;
        string bad = row.Replace("{agent}", agent).Replace("{other}", agent == "Ann" ? "Bo" : "Ann");
        byte[] saved = File.ReadAllBytes(State);

        string error = (await Live("rate", Write(Header + Rows(round, "4") + bad))).Exits(2).Error;
        Assert.Contains("row 5", error);
        Assert.Contains(words, error);
        Assert.Equal(saved, File.ReadAllBytes(State));
    }

    [Theory]
    [InlineData(false), InlineData(true)]
    public async Task Sheet_KeepsNamesAsText_AndReadsThemBack(bool spreadsheetDropsApostrophes)
    {
        string[] guarded =
            ["=1+1", "+x", "-x", "@x", "\tx", "007", "7", "1/2", "TRUE", "March 1", "NA", "'tis", " pad ", "Mai 3", "WAHR"];
        string[] plain = ["a,b", "a;b", "say \"hi\"", "two\nlines", "Zoe\u0308", "a\u00A0b", "李", "Mark", "Total", "a;=1"];
        string[] names = [.. guarded, .. plain];
        new Allocator(names, names, new() { Constraint = Matroid.ItemsPerAgent(1) }).Save(State);
        (await Live("next", "--out", PathOf("week.csv"))).Exits(0);

        string sheet = File.ReadAllText(PathOf("week.csv"));
        Assert.All(guarded, name => Assert.Equal(2, sheet.Split($"'{name}").Length - 1));
        Assert.DoesNotContain("'Mark", sheet);
        Assert.Contains("\"a;'=1\"", sheet);
        if (spreadsheetDropsApostrophes)
            sheet = sheet.Replace(",'", ",").Replace(",\"'", ",\"").Replace(",NA,", ",'NA,");
        Assert.Equal((names.Length, 0, 0), await Rate(sheet.Replace(",\r\n", ",1\r\n")));
        Assert.All(names, name => Assert.Equal(1, Allocator.Load(State).Total(name)));
    }

    [Fact]
    public async Task Rate_TakesTableOptions_ButNoOtherScaleAndNoDates()
    {
        await Start();
        (await Live("next", "--away", "Bo")).Exits(0);
        string words = Write("week;member;item;rating\nWeek 1;ann;Tent;good\n");
        (await Live("rate", words, "--levels", "bad,fair,good", "--ignore-case")).Exits(0);
        Assert.Equal(5, Allocator.Load(State).Estimate("Ann", "tent"));

        string plain = Write(Header + "1,Ann,bike,3\n");
        Assert.Contains("cannot change", (await Live("rate", plain, "--scale", "0:10")).Exits(2).Error);
        string dated = Write(Header + "2026-01-05,Ann,bike,3\n");
        Assert.Contains("not its date", (await Live("rate", dated)).Exits(2).Error);
    }

    [Fact]
    public async Task Status_WritesTheWholeSeason_WhichRateTakesBack()
    {
        (await Live("start", "--agents", "Ann", "--items", "tent,bike", "--scale", "3:1")).Exits(0);
        (await Live("next")).Exits(0);
        await Rate(Header + "1,Ann,bike,1.5");
        (await Live("next")).Exits(0);
        (await Live("status", "--out", PathOf("all.csv"))).Exits(0);
        Assert.Equal((0, 1, 3), await Rate(File.ReadAllText(PathOf("all.csv"))));
        Assert.Equal(0.75, await SumOfTotals());

        var why = (await Live("explain", "tent", "--json")).Exits(0).Json;
        double score = Allocator.Load(State).Explain("tent").Claims[0].Score;
        Assert.Equal(score, why.GetProperty("claims")[0].Number("score"));
    }

    [Fact]
    public async Task Start_FromALog_LearnsItsRounds_AndFromASurveyOnlyTheNames()
    {
        string log = Write(Header + "1,Ann,tent,5\n2,Bo,tent,3\n2,Ann,bike,\n");
        var status = (await Live("start", "--from", log, "--scale", "1:5", "--json")).Exits(0).Json;
        Assert.Equal(2, status.Whole("round"));
        Assert.Equal(0.5, status.GetProperty("totals").Number("Bo"));
        Assert.Equal(0.5, status.GetProperty("missing").Number("Ann"));

        File.Delete(State);
        string survey = Write("name,tent,bike\nAnn,5,\nBo,2,3\n");
        Assert.Contains("Only the names", (await Live("start", "--from", survey, "--scale", "1:5")).Exits(0).Out);
        Assert.Equal(["tent", "bike"], Allocator.Load(State).Items);
    }

    [Fact]
    public async Task Commands_NeverOverwriteASeasonOrAFilledSheet()
    {
        await Start();
        byte[] saved = File.ReadAllBytes(State);
        Assert.Contains("already exists", (await Live("start", "--agents", "A", "--items", "x")).Exits(2).Error);
        Assert.Contains("already exists", (await Live("next", "--out", Write("filled in"))).Exits(2).Error);
        Assert.Contains(".xlsx", (await Live("status", "--out", State)).Exits(2).Error);
        Assert.Equal("filled in", File.ReadAllText(PathOf("table.csv")));
        Assert.Equal(saved, File.ReadAllBytes(State));
    }

    [Fact]
    public async Task Away_WithANameThatIsBoth_AsksWhich()
    {
        (await Live("start", "--agents", "1,2", "--items", "1,2")).Exits(0);
        Assert.Contains("agent:1", (await Live("next", "--away", "1")).Exits(2).Error);
        var round = (await Live("next", "--away", "agent:1", "--away", "item:2", "--json")).Exits(0).Json;
        Assert.Equal("1,2,1,\n", Rows(round, ""));
    }

    [Fact]
    public async Task Correct_OfTheTaker_NeverMovesOrDropsARatingUnasked()
    {
        await Start();
        await Rate(Header + Rows((await Live("next", "--away", "Bo", "--json")).Json, "5"));
        var unasked = await Live("correct", "--item", "tent", "--agent", "Bo");
        Assert.Contains("Ann has rated tent 5", unasked.Exits(2).Error);
        (await Live("correct", "--item", "tent", "--agent", "Bo", "--rating", "3")).Exits(0);
        (await Live("correct", "--item", "bike", "--nobody", "--unrated")).Exits(0);
        Assert.Equal([new(1, "Bo", "tent", 3), new(1, "Ann", "kayak", 5)], Allocator.Load(State).Log());
        Assert.Contains("recorded as 3, not 4", (await Live("rate", Write(Header + "1,Bo,tent,4"))).Exits(2).Error);
    }

    [Fact]
    public async Task ProcessesAtOnce_EachTakeEffect()
    {
        await Start();
        string[] newcomers = ["Cy", "Di", "Ed", "Flo"];
        Task<ToolRun>[] runs;
        using (StateFile.Open(State, new Terminal(TextWriter.Null, TextWriter.Null)))
        {
            runs = [.. newcomers.Select(name => ToolRun.In(Folder, "live", "join", "club.json", "--agent", name))];

            // Reading needs no lock, and gives the others time to queue for it.
            var status = await ToolRun.In(Folder, "live", "status", "club.json", "--json");
            Assert.Equal(2, status.Json.GetProperty("agents").GetArrayLength());
        }
        Assert.All(await Task.WhenAll(runs), run => run.Exits(0));
        Assert.Equal(["Ann", "Bo", .. newcomers], Allocator.Load(State).Agents.Order());
    }

    [Fact]
    public async Task Next_AfterAKillBetweenTheSheetAndTheSave_GoesOn_AndLeavesNoDraft()
    {
        await Start();
        byte[] before = File.ReadAllBytes(State);
        string printed = (await Live("next", "--out", PathOf("week.csv"))).Out;
        File.WriteAllBytes(State, before);
        string draft = Write("{\"format\":", ".club.json.tmp");

        Assert.Equal(printed, (await Live("next", "--out", PathOf("week.csv"))).Exits(0).Out);
        Assert.False(File.Exists(draft));
    }

    [Fact]
    public async Task Next_ThatCannotSave_LeavesNoSheet()
    {
        await Start();
        Directory.CreateDirectory(PathOf(".club.json.tmp"));
        Assert.Contains("is as it was", (await Live("next", "--out", PathOf("week.csv"))).Exits(2).Error);
        Assert.False(File.Exists(PathOf("week.csv")));
        Assert.Equal(0, Allocator.Load(State).Rounds);
    }

    [Theory]
    [InlineData("1:5", "1", "4", true), InlineData("3:1", "3", "1", true), InlineData("1:5", "3", "4", false)]
    public async Task NextAndStatus_WarnOfAnAgentWhoseLowRatingsWinTheItems(
        string scale, string ofAnn, string ofOthers, bool warns)
    {
        (await Live("start", "--agents", "Ann,Bo,Cy", "--items", "a,b,c,d,e,f", "--scale", scale)).Exits(0);
        for (int week = 1; week <= 4; week++)
        {
            string[] rows = Rows((await Live("next", "--json")).Json, "").TrimEnd().Split('\n');
            await Rate(Header + string.Join('\n', rows.Select(row => row + (row.Contains("Ann") ? ofAnn : ofOthers))));
        }

        string[] expected = warns ? ["Ann"] : [];
        foreach (string command in (string[])["next", "status"])
        {
            var run = (await Live(command, "--json")).Exits(0);
            Assert.Equal(expected, run.Json.GetProperty("lowRaters").Deserialize<string[]>());
            if (warns) Assert.Contains("Ann has 6 of this round's 6 items, and rates far worse", run.Error);
            if (warns) Assert.Contains($": {ofAnn} on average", run.Error);
            else Assert.Empty(run.Error);
        }
        Assert.Empty((await Live("next", "--away", "Ann")).Exits(0).Error);
    }

    [Fact]
    public async Task Rate_GivesNoAdviceThatTheSeasonRulesOut()
    {
        (await Live("start", "--agents", "Total", "--items", "tent")).Exits(0);
        (await Live("next")).Exits(0);
        string error = (await Live("rate", Write(Header + "1,Total,tent,4"))).Exits(2).Error;
        Assert.Contains("4 is off the scale 0:1", error);
        Assert.Contains("start a new season", error);
        Assert.DoesNotContain("--scale 1:5", error);
        Assert.Empty((await Live("rate", Write(Header + "1,Total,tent,1"))).Exits(0).Error);
    }

    [Fact]
    public async Task Join_UnderALookalikeName_Warns()
    {
        await Start();
        (await Live("leave", "--agent", "Ann")).Exits(0);
        Assert.Contains("kept apart from 'Ann'", (await Live("join", "--agent", "ann")).Exits(0).Error);
        Assert.Empty((await Live("join", "--agent", "Ann")).Exits(0).Error);
    }

    [Fact]
    public async Task AFileOfTheWrongKind_IsNamedAsSuch()
    {
        Write(Header, "club.json");
        Assert.Contains("not a saved allocator", (await Live("status")).Exits(2).Error);

        File.Delete(State);
        await Start();
        Assert.Contains("Name an .xlsx or", (await Live("next", "--out", PathOf("week.ods"))).Exits(2).Error);
        Assert.Equal(0, Allocator.Load(State).Rounds);
    }

    private static string Rows(JsonElement round, string rating) => string.Concat(
        from given in round.GetProperty("assignments").EnumerateArray()
        select $"{round.Whole("round")},{given.GetProperty("agent")},{given.GetProperty("item")},{rating}\n");

    private async Task Start() =>
        (await Live("start", "--agents", "Ann, Bo", "--items", "tent,kayak,bike", "--scale", "1:5")).Exits(0);

    private async Task<(int Added, int Repeated, int Blank)> Rate(string sheet)
    {
        var answer = (await Live("rate", Write(sheet), "--json")).Exits(0).Json;
        return (answer.Whole("added"), answer.Whole("repeated"), answer.Whole("blank"));
    }

    private async Task<double> SumOfTotals() =>
        (await Live("status", "--json")).Json.GetProperty("totals").EnumerateObject()
            .Sum(total => total.Value.GetDouble());
}
