using System.Text.RegularExpressions;
using Bmmfa.Experiments.Tables.Cells;
using Bmmfa.Experiments.Tables.Layouts;
using Bmmfa.Experiments.Tables.Messages;

namespace Bmmfa.Experiments.Tables.Values;

/// <summary>Signs that a table's names or numbers do not mean what the model takes them to.</summary>
internal static partial class MeaningWarnings
{
    public static void Give(Description table, NameList agents, NameList items, Reading reading)
    {
        if (reading.Options.IsSeasonSheet) return;
        foreach (var names in (NameList[])[agents, items])
        {
            if (names.Twins() is { } twins) reading.Warn(WarningKind.LetterCase, twins);
            if (reading.Options.Rating == "*" || names.All.FirstOrDefault(TotalRules.IsTotalName) is not { } total)
                continue;
            reading.Warn(WarningKind.Total,
                $"{Phrases.Quote(total)} was read as an {names.What}. If it is a total, leave it out "
                + "with --ignore or --ignore-row.");
        }

        // The model has goods, for which more is better. Ranks and costs run the other way.
        var scale = reading.Options.Scale;
        var (worst, best) = (Phrases.Of(scale.Low), Phrases.Of(scale.High));
        bool isMoreBetter = scale.Low < scale.High && !reading.Vocabulary.HasLevels;
        if (MostHeadingsSay(table, Cost()) || scale.Most <= 0)
        {
            reading.Warn(WarningKind.Costs, "the numbers look like costs, but the model has goods, not burdens: every "
                + $"item is a gain to whoever gets it, the more so the nearer its number is to {best}.");
        }
        else if (isMoreBetter && (MostHeadingsSay(table, Rank()) || AreOrders(table, reading)))
        {
            reading.Warn(WarningKind.Ranks, $"the numbers look like ranks, but {best} was read as the best. "
                + $"If {worst} is the first choice, use --scale {best}:{worst}.");
        }
    }

    private static bool MostHeadingsSay(Description table, Regex word) =>
        2 * table.Ratings.Count(column => column.ShownHeadings.Any(word.IsMatch)) > table.Ratings.Count;

    /// <summary>Whether there are several agents, and each uses each of the numbers 1 to m once.</summary>
    private static bool AreOrders(Description table, Reading reading)
    {
        var body = table.Head.Sample(reading.Grid).FindAll(row => table.NameAmong(reading.IgnoredRows, row) is null);
        var byAgent = table.Layout switch
        {
            TableLayout.Matrix => body.Select(row => table.Ratings.Select(column => row[column.Index])),
            TableLayout.ItemsInRows => table.Ratings.Select(column => body.Select(row => row[column.Index])),
            _ => body.GroupBy(row => row[table.Agent!.Index], row => row[table.Ratings[0].Index]),
        };
        var orders = byAgent.Select(cells => CellText.Numbers(cells).Order().ToList()).ToList();
        return orders.Count > 1 && orders.TrueForAll(order =>
            order.Count >= IdRules.FewestToTell && order.Index().All(entry => entry.Item == entry.Index + 1));
    }

    [GeneratedRegex(@"(?<!\p{L})rank(s|ed|ing|ings)?(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Rank();

    [GeneratedRegex(@"(?<!\p{L})(cost|burden|effort|disutility|penalty|pain|chore)s?(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Cost();
}
