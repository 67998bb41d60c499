namespace TariffKit.Tool.Words;

internal static class Count
{
    /// <summary>"1 error", "1,200 errors".</summary>
    public static string Of(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
