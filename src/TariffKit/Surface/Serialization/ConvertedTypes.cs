using System.Text.Json.Serialization;
using TariffKit.CompilerServices;

namespace TariffKit;

// The attributes stand here because the generator compiles these types without System.Text.Json.
[JsonConverter(typeof(TariffJsonConverter))]
public sealed partial class LocalizedText;

[JsonConverter(typeof(TariffJsonConverter))]
public sealed partial class PremiumHistory;

[JsonConverter(typeof(TariffJsonConverter))]
public sealed partial class Quote;

[JsonConverter(typeof(TariffJsonConverter))]
public readonly partial struct RetroPeriod;

[JsonConverter(typeof(TariffJsonConverter))]
public sealed partial class Tariff;

[JsonConverter(typeof(TariffJsonConverter))]
public sealed partial class TariffError;

[JsonConverter(typeof(TariffJsonConverter))]
public sealed partial class TariffException;

[JsonConverter(typeof(TariffJsonConverter))]
public readonly partial struct Term;

[JsonConverter(typeof(TariffJsonConverter))]
public abstract partial class TariffContract : IJsonOnDeserializing
{
    // Only a class with no converter gets here: one that TariffKit 1.0 generated for netstandard2.0. It would be read as empty.
    void IJsonOnDeserializing.OnDeserializing() => throw new NotSupportedException(
        $"{GetType().Name} has no JSON converter. Rebuild its project with this TariffKit, or use Tariff.ParseRequest or TariffJsonContext.");
}
