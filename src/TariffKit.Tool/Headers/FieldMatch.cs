using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Headers;

/// <summary>How a header names its field, from the surest way to the loosest.</summary>
internal enum Naming
{
    /// <summary>By the field's path, id or title, or by the user's word.</summary>
    Exact,

    /// <summary>By an alias, or by one of the field's names in another spelling or with more words.</summary>
    Alias,

    /// <summary>By what books usually call such a field.</summary>
    Usual,
}

/// <summary>The fields that a header names: one, or several when it is ambiguous.</summary>
internal sealed record FieldMatch(BookField[] Fields, Naming Naming);
