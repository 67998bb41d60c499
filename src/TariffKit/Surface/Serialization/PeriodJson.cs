using System.Text.Json;
using TariffKit.Json;

namespace TariffKit.Surface;

/// <summary>
/// A term or a retroactive period on its own, as in a request. Without this, an app's own class that holds one
/// would quietly read it back as the default.
/// </summary>
internal static class PeriodJson
{
    public static void Write(Utf8JsonWriter writer, Term term)
    {
        var parts = TermDraft.Of(term);
        Write(writer, ("start", parts.Start), ("end", parts.End), ("months", parts.Months), ("days", parts.Days));
    }

    public static void Write(Utf8JsonWriter writer, RetroPeriod retro) => Write(writer, ("years", retro.Years), ("since", retro.Start));

    public static Term ReadTerm(ReadOnlyMemory<byte> json) => Read("term", json).PricedTerm;

    public static RetroPeriod ReadRetro(ReadOnlyMemory<byte> json) => Read("retro", json).Retro.GetValueOrDefault();

    private static void Write(Utf8JsonWriter writer, params (string Name, object? Value)[] parts)
    {
        writer.WriteStartObject();
        Array.ForEach(parts, part => writer.WriteValue(part.Name, part.Value));
        writer.WriteEndObject();
    }

    private static ContractValues Read(string section, ReadOnlyMemory<byte> json)
    {
        var reader = new Utf8JsonReader(RequestSize.Check(json.Span) is { } tooLarge ? throw new TariffException(tooLarge) : json.Span);
        var values = new ContractValues(AnyPeriod.Type);
        var request = new RequestReader(values);
        request.Read(section, RequestJson.ToNode(JsonElement.ParseValue(ref reader)));
        IReadOnlyList<TariffError> errors = request.Finish();
        return errors.Count == 0
            ? values
            : throw new TariffException([.. errors.Where(error => error.Field.StartsWith(section, StringComparison.Ordinal))]);
    }

    // A tariff that offers every period lets the one request reader do the checking.
    private static class AnyPeriod
    {
        public static readonly ContractType Type = new(Binding.Binder.Bind(new Def.TariffDefinition("", "", "")
        {
            Terms = [new Def.TermRule { Days = [new Def.Row(">= 1", 1m)], Months = [new Def.Row(">= 1", 1m)] }],
            Retro = new Def.RetroRule { Years = [new Def.Row(">= 1", 1m)] },
        }));
    }
}
