using System.Text.Json;
using TariffKit.Json;

namespace TariffKit;

public sealed partial class PremiumHistory
{
    private const int Format = 1;

    /// <summary>Reads a stored history, of up to 64 MiB. It needs no tariff. Each amount is worked out again, and must agree.</summary>
    /// <exception cref="TariffException">The text is not a stored history; the error names the place.</exception>
    public static PremiumHistory Parse(string json) =>
        JsonText.Check(json, Limits.QuoteBytes, out ReadOnlyMemory<byte> utf8) is { } error ? throw new TariffException(error) : Read(utf8);

    /// <summary>The stored form, as <c>JsonSerializer</c> writes it too.</summary>
    /// <exception cref="TariffException">It would be too large for <see cref="Parse"/>.</exception>
    public string ToJson(bool indented = false) => JsonWriting.Write(indented, writer => Write(writer, this));

    internal static void Write(Utf8JsonWriter writer, PremiumHistory history)
    {
        var size = new StepWriter(writer);
        writer.WriteStartObject();
        writer.WriteNumber("format"u8, Format);
        writer.WriteValue("basis", history.Basis);
        writer.WriteNumber("premium"u8, history.Premium);
        writer.WritePropertyName("quote"u8);
        QuoteWriter.Write(writer, history.First.Content);
        writer.WriteObjects("changes", history.Changes, change =>
        {
            writer.WriteValue("firstDay", change.FirstDay);
            writer.WriteNumber("expenseShare"u8, change.ExpenseShare);
            writer.WriteNumber("amount"u8, change.Amount);
            writer.WritePropertyName("quote"u8);
            QuoteWriter.Write(writer, change.After.Content);
            size.RequireReadable();
        });
        writer.WriteEndObject();
        size.RequireReadable();
    }

    internal static PremiumHistory Read(ReadOnlyMemory<byte> json)
    {
        var root = new StoredNode(json, "");
        if (root["format"].Whole != Format)
        {
            throw root["format"].Fault(Texts.FormatOne);
        }

        var history = new PremiumHistory(new Quote(StoredQuote.Read(root["quote"])), root["basis"].As<ProRataBasis>());
        foreach (StoredNode change in root["changes"].List(node => node))
        {
            history = history.Change(change);
            RequireAmount(change["amount"], history.Changes[history.Changes.Count - 1].Amount);
        }

        RequireAmount(root["premium"], history.Premium);
        return history;
    }

    private PremiumHistory Change(StoredNode stored)
    {
        (DateTime firstDay, decimal expenseShare) = (stored["firstDay"].Date, stored["expenseShare"].Number);
        var quote = new Quote(StoredQuote.Read(stored["quote"]));
        try
        {
            return Change(firstDay, quote, expenseShare);
        }
        catch (TariffException refusal) when (refusal.Errors is [var error])
        {
            string path = error.Field is "firstDay" or "expenseShare" or "quote" ? stored.Path + "." + error.Field : stored.Path;
            throw new TariffException(new TariffError(path, error.Code, error.Text, error.Value, error.Allowed));
        }
    }

    private static void RequireAmount(StoredNode stored, decimal amount)
    {
        if (stored.Number != amount)
        {
            LocalizedText text = Texts.AmountDiffers.With(stored.Number, amount);
            throw new TariffException(new TariffError(stored.Path, TariffErrorCodes.Conflict, text, DecimalText.Write(stored.Number)));
        }
    }
}
