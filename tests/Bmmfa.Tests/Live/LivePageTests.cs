using System.Text.Json;
using System.Text.RegularExpressions;

namespace Bmmfa.Tests;

/// <summary>Runs docs/live.md.</summary>
public class LivePageTests : Sandbox
{
    private static readonly string Page =
        File.ReadAllText(Repository.PathOf("docs", "live.md")).ReplaceLineEndings("\n");

    [Fact]
    public async Task ThreeWeeks_PrintWhatThePageShows()
    {
        string[] commands =
            [.. Blocks("console").SelectMany(block => block.Split("$ ", StringSplitOptions.RemoveEmptyEntries))];
        Assert.True(commands.Length >= 12);
        foreach (string command in commands)
        {
            string[] lineAndOutput = command.Split('\n', 2);
            string[] words = lineAndOutput[0].Split(' ');
            string shown = lineAndOutput[1];
            if (words is ["cat", var sheet]) FillIn(sheet, shown);
            else Assert.Equal(shown, (await ToolRun.In(Folder, words[1..])).Exits(0).Out.ReplaceLineEndings("\n"));
        }
    }

    [Fact]
    public async Task CSharpExamples_Run()
    {
        var cells = Blocks("csharp").Select(source => new { cell_type = "code", source });
        Write("", "setup.dib");
        Write(JsonSerializer.Serialize(new { cells }), "manual.ipynb");
        (await ToolRun.In(Folder, "notebooks")).Exits(0);
        Assert.Contains("Cy", Allocator.Load(PathOf("club.json")).Agents);
    }

    private static IEnumerable<string> Blocks(string language) =>
        Regex.Matches(Page, $"```{language}\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value);

    // The page shows a sheet as it was filled in, so it must be the written one apart from the ratings.
    private void FillIn(string sheet, string filled)
    {
        static IEnumerable<string> WithoutRatings(IEnumerable<string> rows) =>
            rows.Select(row => row[..row.LastIndexOf(',')]);
        Assert.Equal(WithoutRatings(File.ReadLines(PathOf(sheet))), WithoutRatings(filled.TrimEnd().Split('\n')));
        Write(filled, sheet);
    }
}
