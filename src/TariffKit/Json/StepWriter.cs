using System.Text.Json;

namespace TariffKit.Json;

/// <summary>Writes the steps of one quote, and keeps the quote short enough to be read back.</summary>
internal sealed class StepWriter(Utf8JsonWriter writer)
{
    // Each risk repeats the reasons, which could take a quote past its limit. Ordinary quotes stay far below this.
    private const int MaxReasonCharacters = 100_000;

    private readonly long _start = writer.Length();
    private readonly Dictionary<string, string> _reasons = [];
    private int _reasonCharacters;

    public void Write(IReadOnlyList<QuoteStep> steps) => writer.WriteObjects("steps", steps, step =>
    {
        writer.WriteValue("kind", step.Kind);
        writer.WriteValue("id", step.Id);
        writer.WriteText("title", step.Title);
        writer.WriteNumber("value", step.Value);
        writer.WriteString("valueText", step.ValueText);
        writer.WriteValue("allowed", step.Allowed);
        WriteReason(step);
        writer.WriteText("source", step.Source);
        writer.WriteTexts("notes", step.Notes);
        RequireReadable();
    });

    public void RequireReadable()
    {
        if (writer.Length() - _start > Limits.QuoteBytes)
        {
            throw new TariffException(JsonText.TooLarge(Limits.QuoteBytes));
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
