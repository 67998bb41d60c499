namespace TariffKit;

/// <summary>The kind of value that a field takes.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "The names are those of a spec's input types.")]
public enum TariffFieldType
{
    /// <summary>A decimal number.</summary>
    Number,

    /// <summary>A whole number.</summary>
    Integer,

    /// <summary>Yes or no.</summary>
    Boolean,

    /// <summary>The id of one of <see cref="TariffField.Choices"/>.</summary>
    Choice,

    /// <summary>Records, each with <see cref="TariffField.ItemFields"/>.</summary>
    List,

    /// <summary>A day.</summary>
    Date,

    /// <summary>Free text.</summary>
    Text,

    /// <summary>Numbers under names that the user picks, as in <c>additionalFactors.Flood plain</c>.</summary>
    NamedNumbers,
}
