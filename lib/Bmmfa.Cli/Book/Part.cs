namespace Bmmfa.Cli.Book;

/// <summary>A group of chapters in the book's contents.</summary>
internal sealed record Part(string Name, string Purpose)
{
    public static Part Core { get; } = new("The core", "Read these in order. You may skip the optional sections.");

    public static Part Lab { get; } = new("The lab", "After the core, build it yourself.");

    public static Part Optional { get; } = new("Optional chapters", "The core does not depend on any of these.");

    public static Part Reference { get; } = new("Reference", "For looking things up.");

    public static List<Part> InReadingOrder { get; } = [Core, Lab, Optional, Reference];

    /// <summary>The lab and the reference go by their files' names, and the others by their titles.</summary>
    public static Part Of(string notebookName, bool isOptional) => notebookName.Split('-')[^1] switch
    {
        "lab" => Lab,
        "reference" => Reference,
        _ => isOptional ? Optional : Core,
    };
}
