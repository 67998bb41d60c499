using System.Text.RegularExpressions;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Values;

/// <summary>A number as a person or a spreadsheet wrote it.</summary>
/// <param name="Value">With its mark read as a decimal mark, and without regard to a percent sign.</param>
/// <param name="Mark">The decimal mark that it has, or that its thousands imply. Zero for none.</param>
/// <param name="MayBeThousands">Like 1,000 or 1.000, whose mark may group thousands instead.</param>
/// <param name="IsPercent">It ends with a percent sign.</param>
/// <param name="IsShortened">Like 1.23E+11, as Excel saves a number after dropping its last digits.</param>
internal readonly partial record struct WrittenNumber(
    decimal Value, char Mark, bool MayBeThousands = false, bool IsPercent = false, bool IsShortened = false)
{
    private const int MaxPlainLength = 18;

    /// <summary>The decimal mark that this number proves its writer to use. Zero when it proves none.</summary>
    public char Evidence => MayBeThousands ? default : Mark;

    public static bool TryRead(string text, out WrittenNumber number) =>
        TryReadPlain(text, out number) || TryReadDressed(text, out number);

    // Digits, spaces between thousands and one mark: nearly every cell of a large book, so it takes no pattern and allocates nothing.
    private static bool TryReadPlain(string text, out WrittenNumber number)
    {
        number = default;
        long digits = 0;
        int run = 0, whole = 0;
        bool isGrouped = false;
        char mark = default;
        foreach (char c in text)
        {
            if (char.IsAsciiDigit(c))
            {
                digits = (digits * 10) + (c - '0');
                run++;
            }
            else if (mark != default || (isGrouped ? run != 3 : run == 0))
            {
                return false;
            }
            else if (c is '.' or ',')
            {
                mark = c;
                whole = run;
                run = 0;
            }
            else if (c is ' ' or '\u00A0' && run <= 3 && text[0] != '0')
            {
                isGrouped = true;
                run = 0;
            }
            else
            {
                return false;
            }
        }

        if (text.Length > MaxPlainLength || (isGrouped && mark == default ? run != 3 : run == 0))
        {
            return false;
        }

        int decimals = mark == default ? 0 : run;
        var value = new decimal((int)digits, (int)(digits >> 32), 0, false, (byte)decimals);
        number = new WrittenNumber(value, mark, decimals == 3 && whole <= 3 && !isGrouped && text[0] != '0');
        return true;
    }

    private static bool TryReadDressed(string text, out WrittenNumber number)
    {
        number = default;
        if (!text.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return false;
        }

        Match match = Pattern().Match(Wording.Tidy(text).Replace('−', '-'));
        string whole = match.Groups["whole"].Value, group = match.Groups["group"].Value, mark = match.Groups["mark"].Value;
        string fraction = match.Groups["fraction"].Value, exponent = match.Groups["exponent"].Value;
        string digits = group.Length == 0 ? whole : whole.Replace(group, "", StringComparison.Ordinal);
        string plain = $"{match.Groups["sign"].Value}0{digits}{(mark.Length > 0 ? "." : "")}{fraction}{exponent}";
        if (digits.Length + fraction.Length == 0 || (group.Length > 0 && group == mark) || !Numerals.TryRead(plain, out decimal value))
        {
            return false;
        }

        number = new WrittenNumber(
            value,
            mark.Length > 0 ? mark[0] : group switch { "," => '.', "." => ',', _ => default },
            MayBeThousands: fraction.Length == 3 && whole is [not '0', ..] and { Length: <= 3 } && exponent.Length == 0,
            IsPercent: match.Groups["percent"].Success,
            IsShortened: exponent.StartsWith("E+", StringComparison.Ordinal)
                && int.Parse(exponent.AsSpan(2), CultureInfo.InvariantCulture) > fraction.Length);
        return true;
    }

    [GeneratedRegex(
        """
        ^(?<sign>[-+])?
        (?<whole>[0-9]*|[1-9][0-9]{0,2}(?<group>[\x20,.'’])[0-9]{3}(\k<group>[0-9]{3})*)
        ((?<mark>[.,])(?<fraction>[0-9]+))?
        (?<exponent>[eE][-+]?[0-9]{1,3})?
        (?<percent>\x20?%)?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
