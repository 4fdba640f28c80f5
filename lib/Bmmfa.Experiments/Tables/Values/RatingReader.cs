using Bmmfa.Experiments.Tables.Cells;
using Bmmfa.Experiments.Tables.Layouts;
using Bmmfa.Experiments.Tables.Messages;
using Bmmfa.Model;

namespace Bmmfa.Experiments.Tables.Values;

/// <summary>The third step of reading: from the cells that a description points at to values in [0, 1].</summary>
internal sealed class RatingReader(Description table, Reading reading)
{
    private readonly RatingCells _cells = new(reading);
    private readonly RatingTally _tally = new(reading);

    public RatingTally Read()
    {
        if (table.Layout == TableLayout.List) ReadList();
        else ReadMatrix();
        _tally.Finish();
        MeaningWarnings.Give(table, _tally.Agents, _tally.Items, reading);
        return _tally;
    }

    /// <summary>The rows below the headings, without those that --ignore-row and --drop-empty leave out.</summary>
    public IEnumerable<Row> Rows()
    {
        var ignored = new HashSet<string>();
        foreach (var row in reading.Grid.Rows.SkipWhile(row => row.Number <= table.Head.LastRow))
        {
            StoppableWork.ThrowIfStopped();
            if (table.NameAmong(reading.IgnoredRows, row) is { } name)
            {
                if (ignored.Add(name)) reading.LeftOut.Add($"{Phrases.Quote(name)} (ignored)");
                continue;
            }
            table.Head.RefuseRagged(row);
            RefuseRepeatedHeadings(row);
            if (reading.Options.DropEmpty && table.IsNameless(row)) reading.LeftOut.Add($"row {row.Number} (no name)");
            else yield return row;
        }
        if (reading.IgnoredRows.Except(ignored).FirstOrDefault() is not { } unknown) yield break;
        string names = table.RowNames is null ? "The rows have no names." : $"Their names are in {table.RowNames}.";
        throw new Refusal(RefusalKind.Cell, $"--ignore-row {Phrases.Quote(unknown)} names none of the rows. {names}");
    }

    private void ReadList()
    {
        foreach (var row in Rows())
        {
            int agent = _tally.Number(_tally.Agents, table.NameOf(row), row, table.Agent!.Index);
            int item = _tally.Number(_tally.Items, table.ItemOf(row), row, table.Item!.Index);
            Take(new Pair(agent, item), row, table.Ratings[0].Index, isSample: true);
        }
    }

    /// <summary>A name that has several rows makes the matrix a survey.</summary>
    private void ReadMatrix()
    {
        bool areItemsInRows = table.Layout == TableLayout.ItemsInRows;
        var (down, across) = areItemsInRows ? (_tally.Items, _tally.Agents) : (_tally.Agents, _tally.Items);
        NameColumns(across);
        foreach (var row in TotalRules.WithoutRows(Rows(), table, reading))
        {
            int known = down.Count;
            string name = table.RowNames is null ? $"{down.What}{known + 1}" : table.NameOf(row);
            int line = _tally.Number(down, name, row, table.RowNames?.Index ?? 0);
            foreach (var (place, column) in table.Ratings.Index())
                Take(areItemsInRows ? new(place, line) : new(line, place), row, column.Index, isSample: line < known);
        }
    }

    private void Take(Pair pair, Row row, int column, bool isSample)
    {
        if (isSample) _tally.SampledAgents.Add(pair.Agent);
        if (reading.Vocabulary.IsVeto(row[column])) _tally.Forbid(pair);
        else if (_cells.Value(row, column) is not { } value) _tally.NoteBlank(pair, row, column);
        else _tally.Add(pair, value, table.Count is null ? 1 : CellText.Whole(row, table.Count.Index, "count"));
    }

    private void NameColumns(NameList across)
    {
        var head = table.Head;
        bool dropsQuestion = head.Rows.Count > 1 && ShareAQuestion();
        bool doHeadingsRepeat = table.Ratings.DistinctBy(column => column.Heading).Count() < table.Ratings.Count;
        foreach (var (place, column) in table.Ratings.Index())
        {
            var row = head.Rows.LastOrDefault(row => row[column.Index].Length > 0) ?? head.Model;
            string name = head.HasHeadings ? CellText.Name(row, column.Index, "column") : $"{across.What}{place + 1}";
            if (dropsQuestion) name = name[(name.IndexOf(" - ", StringComparison.Ordinal) + 3)..];
            if (doHeadingsRepeat) name = CellText.Normal(string.Join(' ', [.. column.ShownHeadings.SkipLast(1), name]));
            int first = _tally.Number(across, name, row, column.Index);
            if (first == place) continue;
            throw row.Refuse(column.Index, $"{Phrases.Quote(name)} repeats column {table.Ratings[first].Number}. "
                + "If a heading above tells them apart, write it over each of its columns and count its row in "
                + "--header-rows. Otherwise rename one of them, or leave it out with --ignore and its number.");
        }
    }

    /// <summary>Qualtrics heads each row of a grid "Question - row". The question is no part of a name.</summary>
    private bool ShareAQuestion() => table.Ratings[0].Heading.Split(" - ") is [var question, _, ..]
        && table.Ratings.All(column => column.Heading.StartsWith(question + " - ", StringComparison.Ordinal));

    /// <summary>Files that were joined keep their headings. A numbered row may equal them by chance.</summary>
    private void RefuseRepeatedHeadings(Row row)
    {
        if (!table.Head.HasHeadings || table.RowNames is not { } names) return;
        if (row.Cells.AsSpan().SequenceEqual(table.Head.Model.Cells) && !CellText.IsNumber(row[names.Index]))
            throw row.Refuse(names.Index, "the header appears again. Delete this row.");
    }
}
