using System.CommandLine;
using System.CommandLine.Parsing;

namespace Bmmfa.Cli;

/// <summary>The parser takes any word that it does not know for a name. One that looks like an option is refused.</summary>
internal static class UnknownOptions
{
    /// <summary>A message for each such word. After '--' every word is a name.</summary>
    public static IEnumerable<string> In(ParseResult parsed)
    {
        var beforeEscape = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash);
        var names = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens);
        var values = parsed.CommandResult.Children.OfType<OptionResult>().SelectMany(option => option.Tokens);
        var suspects = names.Where(token => token.Value.StartsWith('-'))
            .Concat(values.Where(token => IsLongOption(token.Value)));
        return suspects.Intersect<Token>(beforeEscape, ReferenceEqualityComparer.Instance).Select(token =>
            $"'{token.Value}' is not an option of {parsed.CommandResult.Command.Name}. "
            + $"For a file or folder of that name, write ./{token.Value}");
    }

    // An option's value may be a negative number, or a marker such as '--'.
    private static bool IsLongOption(string word) => word is ['-', '-', var first, ..] && char.IsLetter(first);
}
