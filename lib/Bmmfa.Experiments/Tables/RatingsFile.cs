namespace Bmmfa.Experiments;

/// <summary>Reads tables as people save them: CSV in any common dialect, or a workbook. docs/file-formats.md has the rules.</summary>
public static class RatingsFile
{
    private const int SampleRows = 200;

    /// <summary>
    /// Reads a matrix of Bernoulli means, a list of agent, item, rating and perhaps count, or a survey with many rows for an agent.
    /// The ratings of a list or a survey become each pair's distribution.
    /// </summary>
    /// <exception cref="InvalidDataException">The table is wrong or ambiguous. The message names the place and a remedy.</exception>
    public static Instance Read(string path, ReadOptions? options = null)
    {
        options ??= new();
        var (rows, sample) = Open(path, options);
        var tally = ListLayout.Find(sample)?.Read(rows, options.Scale) ?? MatrixLayout.Find(sample).Read(rows, options.Scale);
        return tally.ToInstance(path, options.MissingIsZero);
    }

    /// <summary>Reads the columns round, agent, item and rating, for <see cref="Allocator.AddPastRounds"/>. An empty rating is one that never arrived.</summary>
    /// <exception cref="InvalidDataException">The table is wrong or ambiguous. The message names the place and a remedy.</exception>
    public static IReadOnlyList<LogEntry> ReadLog(string path, ReadOptions? options = null)
    {
        options ??= new();
        var (rows, sample) = Open(path, options);
        if (ListLayout.Find(sample) is not { HasHeader: true } list || Headers.Find(list.Model, Role.Round) is not (>= 0 and int round))
            throw sample[0].Error(0, $"a log needs the headings round, agent, item and rating. Add the ones that are missing.");
        return [.. list.Body(rows).Select(row => new LogEntry(
            Cells.Whole(row, round, "round"), Cells.Name(row, list.Agent, "agent"), Cells.Name(row, list.Item, "item"), Cells.Rating(row, list.Rating, options.Scale)))];
    }

    private static (IEnumerable<Row> Rows, List<Row> Sample) Open(string path, ReadOptions options)
    {
        byte[] bytes = Bytes(path);
        var rows = Workbook.IsOne(bytes) ? Workbook.Rows(path, bytes, options.Sheet) : DelimitedText.Rows(path, bytes);
        List<Row> sample = [.. rows.Take(SampleRows)];
        return sample.Count > 0 ? (rows, sample) : throw new InvalidDataException($"{path}: the file is empty. Add a row for each agent, or for each rating.");
    }

    /// <summary>The file's bytes. A pipe has no length, so the limit is checked while reading too.</summary>
    private static byte[] Bytes(string path)
    {
        if (Directory.Exists(path)) throw new FileNotFoundException($"{path} is a folder. Name a CSV or .xlsx file.", path);
        if (!File.Exists(path)) throw new FileNotFoundException($"{path}: there is no such file. Check the name and the folder.", path);
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int read; (read = file.Read(buffer)) > 0; copy.Write(buffer, 0, read))
            if (Math.Max(file.CanSeek ? file.Length : 0, copy.Length + read) > Limits.FileBytes)
                throw new InvalidDataException($"{path}: the file is over the limit of {Limits.FileBytes >> 20} MB. Merge equal ratings into one row with a count.");
        return copy.ToArray();
    }
}
