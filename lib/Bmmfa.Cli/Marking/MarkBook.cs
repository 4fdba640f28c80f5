using System.Text.Json.Nodes;

namespace Bmmfa.Cli.Marking;

/// <summary>A class's marks, with an entry for every student and exercise.</summary>
internal sealed class MarkBook(List<MarkBook.Entry> entries)
{
    public static string[] Headings => ["student", "notebook", "exercise", "result", "message"];

    public JsonObject ToJson()
    {
        static JsonObject Of(Entry entry) =>
            new(Headings.Zip(entry.Fields, (key, value) => KeyValuePair.Create(key, (JsonNode?)value)));

        return new() { ["marks"] = new JsonArray([.. entries.Select(Of)]) };
    }

    public List<object?[]> ToRows() =>
        [.. entries.Select(entry => entry.Fields.Select(object? (text) => text.Length > 0 ? text : null).ToArray())];

    /// <summary>For each notebook, a table of students by exercises, and then the messages.</summary>
    public IEnumerable<string> ToLines()
    {
        var lessons = entries.GroupBy(entry => entry.Notebook)
            .ToLookup(lesson => lesson.Any(entry => entry.Mark != Student.NoCopy));
        var sections = lessons[true].Select(Section);
        string absent = string.Join(", ", lessons[false].Select(lesson => lesson.Key));
        if (absent.Length > 0) sections = sections.Append([$"Nobody handed in {absent}."]);
        return sections.SelectMany(lines => lines.Prepend("")).Skip(1).Select(Terminal.Plain);
    }

    private static IEnumerable<string> Section(IGrouping<string, Entry> lesson)
    {
        List<string[]> rows = [[lesson.Key, .. lesson.Select(entry => entry.Exercise).Distinct(), "right"]];
        foreach (var student in lesson.GroupBy(entry => entry.Student))
        {
            string[] results = [.. student.Select(entry => entry.Mark.Result)];
            rows.Add([student.Key, .. results, $"{results.Count(Mark.Right.Equals)} of {results.Length}"]);
        }
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        var table = rows.Select(row =>
            string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
        string[] messages =
        [
            .. from entry in lesson
               where entry.Mark.Message.Length > 0 && entry.Mark != Student.NoCopy
               select $"{entry.Student}, {entry.Exercise}: {entry.Mark.Message}",
        ];
        return messages.Length == 0 ? table : [.. table, "", .. messages];
    }

    public sealed record Entry(string Student, string Notebook, string Exercise, Mark Mark)
    {
        public string[] Fields => [Student, Notebook, Exercise, Mark.Result, Mark.Message];
    }
}
