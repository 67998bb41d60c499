namespace TariffKit;

/// <summary>A value or a contract that the tariff refuses.</summary>
public sealed partial class TariffException : Exception
{
    internal TariffException(TariffError error)
        : this([error])
    {
    }

    internal TariffException(IReadOnlyList<TariffError> errors)
        : base(string.Join("\n", errors)) => Errors = errors;

    /// <summary>Every fault that was found; at least one.</summary>
    public IReadOnlyList<TariffError> Errors { get; }
}
