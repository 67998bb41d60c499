using System.Text.Json;

namespace TariffKit.Json;

/// <summary>Writes the stored form of a quote. docs/formats.md describes it.</summary>
internal static class QuoteWriter
{
    public const int Format = 1;

    public static void Write(Utf8JsonWriter writer, Quote quote)
    {
        QuoteHeading heading = quote.Content.Heading;
        var steps = new StepWriter(writer);
        writer.WriteStartObject();
        writer.WriteNumber("format", Format);
        writer.WriteNumber("premium", quote.Premium);
        writer.WriteString("currency", heading.Currency);

        writer.WriteStartObject("tariff");
        writer.WriteString("name", heading.Name);
        writer.WriteValue("edition", heading.Edition);
        writer.WriteString("fingerprint", heading.Fingerprint);
        writer.WriteText("title", heading.Title);
        writer.WriteNumber("roundingUnit", heading.Rounding.Unit);
        writer.WriteValue("roundingMode", heading.Rounding.Mode);
        writer.WriteEndObject();

        writer.WritePropertyName("request");
        WriteRequest(writer, quote);

        writer.WriteStartObject("term");
        writer.WriteValue("start", heading.Term.Start);
        writer.WriteValue("end", heading.Term.End);
        writer.WriteValue("months", heading.Term.Months);
        writer.WriteValue("days", heading.Term.Days);
        writer.WriteEndObject();

        writer.WriteTexts("details", quote.Content.Details);
        writer.WriteObjects("risks", quote.Risks, risk =>
        {
            writer.WriteString("id", risk.Id);
            writer.WriteText("title", risk.Title);
            writer.WriteNumber("sumInsured", risk.SumInsured);
            writer.WriteNumber("ratePercent", risk.RatePercent);
            writer.WriteNumber("premium", risk.Premium);
            writer.WriteBoolean("isClamped", risk.IsClamped);
            steps.Write(risk.Steps);
        });
        steps.Write(quote.Steps);
        writer.WriteObjects("warnings", quote.Warnings, warning => WriteMessage(writer, warning.Field, warning.Code, warning.Text));
        writer.WriteEndObject();
        steps.RequireReadable();
    }

    public static void WriteRequest(Utf8JsonWriter writer, Quote quote)
    {
        if (quote.Content is StoredQuote stored)
        {
            stored.WriteRequest(writer);
        }
        else
        {
            RequestJson.Write(writer, ((LiveQuote)quote.Content).Values);
        }
    }

    public static void WriteMessage(Utf8JsonWriter writer, string field, string code, LocalizedText text)
    {
        writer.WriteString("field", field);
        writer.WriteString("code", code);
        writer.WriteString("message", text.English);
        writer.WriteText("text", text);
    }
}
