namespace Bmmfa.Experiments;

/// <summary>What a column is for.</summary>
internal enum Role { None, Agent, Item, Rating, Count, Round, Label, Aside }

/// <summary>The headings that the reader knows, in any letter case, with or without spaces, a plural s, or "id" or "name" after them.</summary>
internal static class Headers
{
    private static readonly Dictionary<string, Role> Known = new (Role Role, string Words)[]
    {
        (Role.Agent, "agent user person people student member customer player participant rater group region team"),
        (Role.Item, "item product good course object resource option movie book dish cuisine"),
        (Role.Rating, "rating score value utility star grade bid mean preference"),
        (Role.Count, "count n frequency freq weight vote"),
        (Role.Round, "round period day week"),
        (Role.Label, "name id respondent who"),
        (Role.Aside, "timestamp date time datetime starttime completiontime comment note email emailaddress"),
    }.SelectMany(entry => entry.Words.Split(' ').Select(word => (word, entry.Role))).ToDictionary();

    public static Role Of(string heading)
    {
        string word = Squash(heading);
        if (Known.TryGetValue(word, out var role)) return role;
        foreach (string ending in (string[])["s", "id", "name"])
            if (word.EndsWith(ending, StringComparison.Ordinal) && Known.TryGetValue(word[..^ending.Length], out role)) return role;
        return Role.None;
    }

    /// <summary>The column with this role, or −1. The role's own name beats its synonyms; any other tie is an error.</summary>
    public static int Find(Row header, Role role)
    {
        string own = Squash(role.ToString());
        var columns = Enumerable.Range(0, header.Width).Where(column => Of(header[column]) == role).ToList();
        if (columns.Exists(column => Squash(header[column]) == own)) columns.RemoveAll(column => Squash(header[column]) != own);
        if (columns.Count < 2) return columns.FirstOrDefault(-1);
        throw header.Error(columns[1], $"{Row.Quote(header[columns[1]])} repeats the role of column {columns[0] + 1}, {Row.Quote(header[columns[0]])}. Remove one, or head only the right one '{(role == Role.Label ? "agent" : own)}'.");
    }

    /// <summary>Drops what is in brackets, as in "Rating (1-7)", and all but letters and digits.</summary>
    private static string Squash(string heading) => string.Concat(heading.Split('(', '[')[0].Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));
}
