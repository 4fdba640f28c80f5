namespace Bmmfa.Notebooks.Display;

/// <summary>How far an exercise has got.</summary>
internal enum Standing
{
    NotDone,
    Wrong,
    Right,
}

/// <summary>Ends the marking of an exercise. Its message is the hint.</summary>
internal sealed class WrongAnswerException(string hint) : Exception(hint);

/// <summary>What the marking cell of an exercise found.</summary>
internal sealed record Grade(string Name, Standing Standing, string Hint) : IDisplayed
{
    /// <summary>Whether the answer is wrong because it threw an exception.</summary>
    public bool HasThrown { get; init; }

    private string Headline => Standing switch
    {
        Standing.Right => $"✓ {Name} is right.",
        Standing.Wrong => $"✗ {Name} is not right yet.",
        _ => $"○ {Name} is not done yet.",
    };

    public static Grade Of(string name, Action mark)
    {
        try
        {
            mark();
            return new(name, Standing.Right, "");
        }
        catch (Exception error) when (!EndsTheCell(error))
        {
            return error.GetBaseException() switch
            {
                NotImplementedException =>
                    new(name, Standing.NotDone, "Complete the cell above and run it. Then run this cell again."),
                WrongAnswerException hint => new(name, Standing.Wrong, hint.Message),
                _ => new(name, Standing.Wrong, $"It stopped with an error: {error.Message}") { HasThrown = true },
            };
        }
    }

    public override string ToString() => $"{Headline} {Hint}".TrimEnd();

    public string ToHtml()
    {
        string colour = Standing switch { Standing.Right => Output.Good, Standing.Wrong => Output.Bad, _ => Output.Neutral };
        return Output.Notice($"data-exercise=\"{Standing}\"", colour, $"<b>{Text.Html(Headline)}</b> {Text.Html(Hint)}");
    }

    private static bool EndsTheCell(Exception error) =>
        error is OperationCanceledException || error.GetBaseException() is OutOfMemoryException;
}
