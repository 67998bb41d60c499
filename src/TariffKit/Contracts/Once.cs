namespace TariffKit.Contracts;

/// <summary>Parts made on first use. Readers on several threads may each make one, but all get the same.</summary>
internal static class Once
{
    public static T Keep<T>(ref T? place, T made)
        where T : class => Interlocked.CompareExchange(ref place, made, null) ?? made;
}
