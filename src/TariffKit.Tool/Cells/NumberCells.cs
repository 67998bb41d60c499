using System.Text.RegularExpressions;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Values;

namespace TariffKit.Tool.Cells;

/// <summary>Reads the numbers of one column, with the signs and units that its field allows.</summary>
internal sealed partial class NumberCells(int column, BookField field, Notation notation, string currency)
{
    /// <summary>Whether a sum's cell says that its risk is not insured: a dash, alone or with a currency as in "- ₽", or 0.</summary>
    public static bool IsNone(string text) =>
        Dash.Is(text) || (DashBesideWord().Match(text) is { Success: true } match && Currencies.IsSign(match.Groups["word"].Value))
        || (TryReadAmount(text, out WrittenNumber number) && number.Value == 0);

    /// <summary>Reads a number with or without a currency's sign.</summary>
    public static bool TryReadAmount(string text, out WrittenNumber number) => WrittenNumber.TryRead(text, out number)
        || (Currencies.Split(text, out string amount) is not null && WrittenNumber.TryRead(amount, out number));

    /// <summary>Returns the fault, if any.</summary>
    public TariffError? Read(SheetRow row, out decimal value)
    {
        value = 0;
        string text = row[column];
        string? sign = field.Role == FieldRole.Sum ? row.CurrencyOf(column) : null;
        if (!WrittenNumber.TryRead(text, out WrittenNumber number) && !WrittenNumber.TryRead(WithoutUnit(text, ref sign), out number))
        {
            return CellErrors.NotANumber(field, text);
        }

        if (sign is not null && !Currencies.IsOf(sign, currency))
        {
            return CellErrors.OtherCurrency(field.Path, row.CurrencyOf(column) is null ? text : $"{text} {sign}", currency);
        }

        if (number.IsShortened)
        {
            return CellErrors.Shortened(field, text);
        }

        // 95% can only be 0.95 as a coefficient, but an input may be in percent itself.
        if (number.IsPercent && !field.IsCoefficient)
        {
            return CellErrors.Percent(field, text, number.Value);
        }

        value = number.IsPercent ? number.Value / 100 : number.Value;
        if (number.MayBeThousands && row.KindOf(column) != CellKind.Number)
        {
            // 1,125 is in no doubt as a coefficient that cannot be 1125. A sum past its limit is a likely slip, so it
            // gets no such benefit.
            bool isCertain = field.IsCoefficient && !field.Allows(value * 1000);
            value = isCertain || notation.IsDecimalMark(number, row, column) ? value : Numerals.Trim(value * 1000);
        }

        return null;
    }

    [GeneratedRegex(@"^\s*([-–—]\s*(?<word>[^\s\d]+)|(?<word>[^\s\d]+?)\s*[-–—])\s*$", RegexOptions.ExplicitCapture)]
    private static partial Regex DashBesideWord();

    [GeneratedRegex(@"\s*(мес|месяц|месяца|месяцев|months?|mos?)\.?\s*$", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Months();

    [GeneratedRegex(@"\s*(дн|день|дня|дней|days?)\.?\s*$", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Days();

    private string WithoutUnit(string text, ref string? sign)
    {
        switch (field.Role)
        {
            case FieldRole.Sum:
                sign = Currencies.Split(text, out string amount);
                return amount;
            case FieldRole.TermMonths:
                return Months().Replace(text, "");
            case FieldRole.TermDays:
                return Days().Replace(text, "");
            default:
                return text;
        }
    }
}
