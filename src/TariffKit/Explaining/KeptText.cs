using System.Runtime.CompilerServices;

namespace TariffKit.Explaining;

/// <summary>Words that depend on one part of a tariff alone. They are put together once, and live as long as that part.</summary>
internal sealed class KeptText<TPart>(ConditionalWeakTable<TPart, LocalizedText>.CreateValueCallback word)
    where TPart : class
{
    private readonly ConditionalWeakTable<TPart, LocalizedText> _texts = new();

    public LocalizedText Of(TPart part) => _texts.GetValue(part, word);
}
