using System.Runtime.Serialization;

namespace TariffKit;

/// <summary>
/// Serializers that go by reflection, such as Json.NET, would drop a misspelt factor and read any term as 12 months,
/// and so give a wrong premium without a word. They honour OnDeserializing, where these types stop them.
/// </summary>
internal static class ForeignSerializers
{
    public static NotSupportedException Refusal(Type type) =>
        new($"This serializer cannot read a {type.Name} safely. Use System.Text.Json, Tariff.ParseRequest or Tariff.TryCreateContract.");
}

public abstract partial class TariffContract
{
    [OnDeserializing]
    private void Refuse(StreamingContext context) => throw ForeignSerializers.Refusal(GetType());
}

// Its public constructor would let them read a history without its changes.
public sealed partial class PremiumHistory
{
    [OnDeserializing]
    private void Refuse(StreamingContext context) =>
        throw new NotSupportedException($"This serializer cannot read a {GetType().Name} safely. Use System.Text.Json or PremiumHistory.Parse.");
}

public readonly partial struct Term
{
    [OnDeserializing]
    private void Refuse(StreamingContext context) => throw ForeignSerializers.Refusal(GetType());
}

public readonly partial struct RetroPeriod
{
    [OnDeserializing]
    private void Refuse(StreamingContext context) => throw ForeignSerializers.Refusal(GetType());
}
