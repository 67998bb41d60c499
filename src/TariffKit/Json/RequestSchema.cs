using System.Text.Json;

namespace TariffKit.Json;

/// <summary>Writes the JSON Schema of a tariff's requests, in the spelling that TariffKit itself writes.</summary>
internal static class RequestSchema
{
    public static void Write(Utf8JsonWriter writer, ContractType type)
    {
        TariffModel tariff = type.Tariff;
        IEnumerable<TariffField> fields = type.Paths.Fields.Select(field => new TariffField(field, tariff));
        writer.WriteStartObject();
        writer.WriteString("$schema", "https://json-schema.org/draft/2020-12/schema");
        writer.WriteString("title", tariff.Label.Title.English);
        writer.WriteString("type", "object");
        writer.WriteBoolean("additionalProperties", false);
        writer.WriteStartObject("properties");
        IGrouping<string, TariffField>[] sections = [.. fields.GroupBy(field => field.Path.Split('.')[0])];
        foreach (IGrouping<string, TariffField> section in sections)
        {
            writer.WriteStartObject(section.Key);
            if (section.First() is { Type: TariffFieldType.NamedNumbers } named)
            {
                writer.WriteString("type", "object");
                writer.WriteNumber("maxProperties", Limits.AdditionalFactors);
                WriteField(writer, "additionalProperties", named);
            }
            else
            {
                WriteObject(writer, section, anyText: section.Key == "reasons" && tariff.Additional is not null);
            }

            writer.WriteEndObject();
        }

        writer.WriteEndObject();
        writer.WriteStrings("required", sections.Where(section => section.Any(IsAlwaysRequired)).Select(section => section.Key));
        writer.WriteEndObject();
    }

    private static bool IsAlwaysRequired(TariffField field) => field.IsRequired && field.Condition is null;

    private static void WriteObject(Utf8JsonWriter writer, IEnumerable<TariffField> fields, bool anyText = false)
    {
        writer.WriteString("type", "object");
        writer.WriteStartObject("properties");
        foreach (TariffField field in fields)
        {
            WriteField(writer, field.Id, field);
        }

        writer.WriteEndObject();
        writer.WriteStrings("required", fields.Where(IsAlwaysRequired).Select(field => field.Id));
        if (anyText)
        {
            writer.WriteStartObject("additionalProperties");
            writer.WriteString("type", "string");
            writer.WriteEndObject();
        }
        else
        {
            writer.WriteBoolean("additionalProperties", false);
        }
    }

    private static void WriteField(Utf8JsonWriter writer, string name, TariffField field)
    {
        writer.WriteStartObject(name);
        writer.WriteString("title", field.Title.English);
        writer.WriteString("description", $"Allowed: {field.AllowedText}." + (field.Condition is { } condition ? $" Only when {condition}." : ""));
        writer.WriteValue("default", field.Default);
        switch (field.Type)
        {
            case TariffFieldType.Boolean:
                writer.WriteString("type", "boolean");
                break;
            case TariffFieldType.Choice:
                writer.WriteString("type", "string");
                writer.WriteStrings("enum", field.Choices.Select(choice => choice.Id));
                break;
            case TariffFieldType.Date:
                writer.WriteString("type", "string");
                writer.WriteString("format", "date");
                break;
            case TariffFieldType.Text:
                writer.WriteString("type", "string");
                writer.WriteNumber("maxLength", Limits.ReasonLength);
                break;
            case TariffFieldType.List:
                writer.WriteString("type", "array");
                writer.WriteNumber("maxItems", field.Origin.Rule.Allowed.OnGrid(0).Intervals[^1].Max);
                writer.WriteStartObject("items");
                WriteObject(writer, field.ItemFields);
                writer.WriteEndObject();
                break;
            default:
                writer.WriteString("type", field.Type == TariffFieldType.Integer ? "integer" : "number");
                WriteRanges(writer, field.Origin.Rule);
                break;
        }

        writer.WriteEndObject();
    }

    private static void WriteRanges(Utf8JsonWriter writer, NumberRule rule)
    {
        ValueSet allowed = rule.Neutral is decimal neutral ? rule.Allowed.Union(ValueSet.Between(neutral, neutral)) : rule.Allowed;
        writer.WriteObjects("anyOf", allowed.Intervals, range =>
        {
            writer.WriteValue(range.IncludesMin ? "minimum" : "exclusiveMinimum", range.HasMin ? range.Min : null);
            writer.WriteValue(range.IncludesMax ? "maximum" : "exclusiveMaximum", range.HasMax ? range.Max : null);
        });
    }
}
