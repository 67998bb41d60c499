namespace TariffKit.Numbers;

/// <summary>The limits on a contract and its request. docs/calculation.md states them.</summary>
internal static class Limits
{
    public const int TermMonths = 1200;
    public const int TermDays = 36_525;
    public const int RetroYears = 9999;
    public const int Records = 1000;
    public const int AdditionalFactors = 1000;
    public const int Changes = 1000;
    public const int Payments = 1200;
    public const int NameLength = 200;
    public const int ReasonLength = 2000;
    public const int RequestBytes = 1 << 20;
    public const int RequestBytesWithText = 1 << 24;
    public const int QuoteBytes = 1 << 26;
    public const int JsonDepth = 16;
    public const int Errors = 200;
    public const int DerivedSumDecimals = 10;

    public const string SumInsured = "(0..1000000000000000)";
    public const string NotNegative = ">= 0";

    /// <summary>Leaves out the dates that an unset DateTime and an empty spreadsheet cell give.</summary>
    public const string Dates = ">= 1900-01-01";
}
