using System.Diagnostics.CodeAnalysis;
using Bmmfa.Experiments.Tables;
using Bmmfa.Experiments.Tables.Cells;
using Bmmfa.Experiments.Tables.Layouts;
using Bmmfa.Experiments.Tables.Messages;
using Bmmfa.Experiments.Tables.Values;
using Bmmfa.Model;
using Microsoft.Data.Analysis;

namespace Bmmfa.Experiments;

/// <summary>
/// Reads tables as people save them: CSV in any common dialect, or a workbook. It takes three steps: the cells, a
/// description of the table, and the ratings. docs/file-formats.md has the rules.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "A path and a DataFrame cannot be mistaken for each other.")]
public static class RatingsFile
{
    /// <summary>
    /// Reads a matrix of Bernoulli means, a list of agent, item, rating and perhaps count, or a survey with many rows
    /// for an agent. The ratings of a list or a survey become each pair's distribution.
    /// </summary>
    /// <exception cref="InvalidDataException">The table is wrong or ambiguous. The message shows it.</exception>
    public static Instance Read(string path, ReadOptions? options = null) =>
        ReadFile(path, options, RatingsTable.Of).Instance;

    /// <summary>
    /// Like <see cref="Read"/>, and also tells what was read. The warnings are returned, and not sent to
    /// <see cref="ReadOptions.OnWarning"/>.
    /// </summary>
    /// <exception cref="InvalidDataException">The table is wrong or ambiguous. The message shows it.</exception>
    public static RatingsTable ReadTable(string path, ReadOptions? options = null) =>
        ReadFile(path, Quiet(options), RatingsTable.Of);

    /// <summary>
    /// Reads a table that you have reshaped or filtered, by the same rules as a file. The columns' names are its
    /// headings, a null is no rating, and messages count its rows from 1.
    /// </summary>
    /// <exception cref="InvalidDataException">The table is wrong or ambiguous. The message shows it.</exception>
    public static RatingsTable ReadTable(DataFrame frame, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return ReadAndWarn("the DataFrame", () => CellGrid.Of(frame), Quiet(options), RatingsTable.Of, isLog: false);
    }

    /// <summary>
    /// Reads the columns round, agent, item and rating, for <see cref="Allocator.AddPastRounds"/>. An empty rating is
    /// one that never arrived. Rounds that are dates are numbered from 1 in date order.
    /// </summary>
    /// <exception cref="InvalidDataException">The table is wrong or ambiguous. The message shows it.</exception>
    /// <exception cref="ArgumentException"><see cref="ReadOptions.Never"/> is set: entries hold no vetoes.</exception>
    public static IReadOnlyList<LogEntry> ReadLog(string path, ReadOptions? options = null)
    {
        Require.That(options is null or { Never.Count: 0 },
            $"A log's entries hold no vetoes. Take them from ReadTable's Forbidden, and give their text as Blank here.");
        return [.. ReadLogRows(path, options).Select(row => row.Entry)];
    }

    /// <summary>A log's entries, each with its place in the file.</summary>
    internal static IReadOnlyList<LogRow> ReadLogRows(string path, ReadOptions? options = null) =>
        ReadFile(path, options, LogReader.Read, isLog: true);

    /// <summary>The names and vetoes of any table, and its past rounds if it is a log.</summary>
    internal static SeasonStart ReadSeasonStart(string path, ReadOptions? options = null) =>
        ReadFile(path, options, LogReader.ReadStart);

    private static ReadOptions Quiet(ReadOptions? options) => (options ?? new()) with { OnWarning = _ => { } };

    private static T ReadFile<T>(string path, ReadOptions? options, Func<Reading, T> read, bool isLog = false) =>
        ReadAndWarn(path, () => TableFile.Open(path, options?.Sheet), options ?? new(), read, isLog);

    private static T ReadAndWarn<T>(
        string source, Func<CellGrid> open, ReadOptions options, Func<Reading, T> read, bool isLog)
    {
        Reading? reading = null;
        try
        {
            reading = new Reading(source, open(), options);
            var result = read(reading);
            foreach (var warning in reading.Warnings) options.OnWarning(warning.Text);
            return result;
        }
        catch (Refusal refusal)
        {
            string message = reading is null ? refusal.In(source) : new RefusalReport(reading, isLog).Of(refusal);
            throw new InvalidDataException(message, refusal);
        }
    }
}
