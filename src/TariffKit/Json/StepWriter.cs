using System.Text.Json;

namespace TariffKit.Json;

/// <summary>Writes the steps of one quote, and keeps the quote short enough to be read back.</summary>
internal sealed class StepWriter(Utf8JsonWriter writer)
{
    // Each risk repeats the reasons, which could take a quote past its limit. Ordinary quotes stay far below this.
    private const int MaxReasonCharacters = 100_000;

    // A quote is mostly steps, so their fixed words are encoded once.
    private static readonly JsonEncodedText Kind = Encode("kind"), Id = Encode("id"), Title = Encode("title"), Notes = Encode("notes");
    private static readonly JsonEncodedText Value = Encode("value"), ValueText = Encode("valueText"), RatioText = Encode("ratioText");
    private static readonly JsonEncodedText Allowed = Encode("allowed");
    private static readonly JsonEncodedText[] Kinds = [.. Enum.GetNames(typeof(QuoteStepKind)).Select(JsonWriting.CamelCase).Select(Encode)];

    private readonly long _start = writer.Length();
    private readonly Dictionary<string, string> _reasons = [];
    private int _reasonCharacters;

    public void Write(ReadOnlySpan<byte> name, IReadOnlyList<QuoteStep> steps)
    {
        writer.WriteStartArray(name);
        foreach (QuoteStep step in steps)
        {
            writer.WriteStartObject();
            writer.WriteString(Kind, Kinds[(int)step.Kind]);
            WriteGiven(Id, step.Id);
            writer.WritePropertyName(Title);
            writer.WriteText(step.Title);
            WriteValue(step);
            writer.WriteString(ValueText, step.ValueText);
            WriteGiven(RatioText, step.RatioText);
            WriteGiven(Allowed, step.Allowed);
            WriteReason(step);
            writer.WriteText("source", step.Source);
            writer.WriteStartArray(Notes);
            for (int i = 0; i < step.Notes.Count; i++)
            {
                writer.WriteText(step.Notes[i]);
            }

            writer.WriteEndArray();
            writer.WriteEndObject();
            RequireReadable();
        }

        writer.WriteEndArray();
    }

    public void RequireReadable()
    {
        if (writer.Length() - _start > Limits.QuoteBytes)
        {
            throw new TariffException(JsonText.TooLarge(Limits.QuoteBytes));
        }
    }

    private static JsonEncodedText Encode(string word) => JsonEncodedText.Encode(word);

    // A decimal is slow to write, and most have been written once already.
    private void WriteValue(QuoteStep step)
    {
        if (step.IsPlain)
        {
            writer.WritePropertyName(Value);
            writer.WriteRawValue(step.ValueText, skipInputValidation: true);
        }
        else
        {
            writer.WriteNumber(Value, step.Value);
        }
    }

    private void WriteGiven(JsonEncodedText name, string? text)
    {
        if (text is not null)
        {
            writer.WriteString(name, text);
        }
    }

    private void WriteReason(QuoteStep step)
    {
        if (step is { Id: { } id, Reason: { } reason })
        {
            if (_reasonCharacters > MaxReasonCharacters && _reasons.TryGetValue(id, out string? earlier) && earlier == reason)
            {
                writer.WriteBoolean("sameReason", true);
                return;
            }

            _reasons[id] = reason;
            _reasonCharacters += reason.Length;
        }

        writer.WriteValue("reason", step.Reason);
    }
}
