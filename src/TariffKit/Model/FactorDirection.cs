namespace TariffKit;

/// <summary>Which of a factor's two fixed values the underwriter applies. <c>default</c> is neither, and is refused.</summary>
public enum FactorDirection
{
    /// <summary>The raising value.</summary>
    Raise = 1,

    /// <summary>The lowering value.</summary>
    Lower = 2,
}
