namespace Bmmfa.Experiments.Tables.Messages;

/// <summary>What a table that was read may have been misread in.</summary>
internal enum WarningKind
{
    HiddenCells, QuotedRows, NumberAsHeading, UnknownHeading, ItemsInRows, Ids, PooledRows, OtherQuestion, Total,
    LetterCase, Ranks, Costs, SilentAgent, Veto, RoundsByDay, MisplacedRatings, NoNames,
}

/// <summary>A reading that is likely but risky.</summary>
internal sealed record TableWarning(WarningKind Kind, string Text);
