namespace TariffKit.Tool.Runtime;

internal enum FieldRole
{
    Sum,
    Input,
    Factor,
    AdditionalFactor,
    Reason,
    TermStart,
    TermEnd,
    TermMonths,
    TermDays,
    RetroYears,
    RetroSince,

    /// <summary>A list, or a section such as the term: only its parts fit in a cell.</summary>
    Whole,
}
