using System.Text.RegularExpressions;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Forms;

/// <summary>Turns a number as people write it into invariant text. The digits stay text, so none is rounded away.</summary>
internal static partial class NumberNotation
{
    /// <summary>
    /// Text that is no number in the culture is left as it is: an HTML number input sends it so, or the tariff refuses it.
    /// </summary>
    public static string ToInvariant(string text, NumberFormatInfo format)
    {
        string sign = text.StartsWith(format.NegativeSign, StringComparison.Ordinal) ? format.NegativeSign : "";
        sign = text[0] is '-' or '−' ? text[..1] : sign;
        string[] parts = text[sign.Length..].Split(format.NumberDecimalSeparator);
        if (parts.Length == 1 && format.NumberGroupSeparator != ".")
        {
            parts = parts[0].Split('.');
        }

        if (parts.Length > 2 || Ungroup(parts[0], format) is not { } whole || !parts.Skip(1).All(FieldName.IsNumber))
        {
            return text;
        }

        parts[0] = whole;
        return (sign.Length > 0 ? "-" : "") + string.Join('.', parts);
    }

    /// <summary>
    /// Refuses 1,125 and 500.000 unless their mark is the culture's decimal one: the two readings are a thousand times apart.
    /// </summary>
    public static LocalizedText? FindAmbiguity(string text, NumberFormatInfo format)
    {
        Match number = OneMarkAndThreeDigits().Match(text);
        string head = number.Groups[1].Value;
        string mark = number.Groups[2].Value;
        string tail = number.Groups[3].Value;
        if (!number.Success || mark == format.NumberDecimalSeparator)
        {
            return null;
        }

        // Where points do not group digits, 1.125 is what a number input sends, and only 500.000 looks like thousands.
        if (mark == "." && format.NumberGroupSeparator != "." && !tail.EndsWith('0'))
        {
            return null;
        }

        string decimals = tail.TrimEnd('0');
        return Texts.Ambiguous(text, head + tail, decimals.Length == 0 ? head : head + format.NumberDecimalSeparator + decimals);
    }

    // decimal.Parse takes a group mark anywhere, and so reads 1,2 as 12.
    private static string? Ungroup(string text, NumberFormatInfo format)
    {
        // One kind of mark only, or 1 000,500 would be a million where commas group digits.
        string[] marks = text.Any(char.IsWhiteSpace) ? [" ", "\u00A0", "\u202F"] : [format.NumberGroupSeparator.Replace('\'', '’')];
        string[] groups = text.Replace('\'', '’').Split(marks, StringSplitOptions.None);
        if (!groups.All(FieldName.IsNumber))
        {
            return null;
        }

        bool isSound = groups.Length == 1 || (groups[0] is [not '0', ..] and { Length: <= 3 } && groups[^1].Length == 3
            && groups[1..^1].All(group => group.Length == 3 || format.NumberGroupSizes.Contains(group.Length)));
        return isSound ? string.Concat(groups) : null;
    }

    [GeneratedRegex("^([-−+]?[1-9][0-9]{0,2})([.,])([0-9]{3})$")]
    private static partial Regex OneMarkAndThreeDigits();
}
