using System.Numerics;

namespace TariffKit.Explaining;

/// <summary>Shows an exact fraction as digits, and as the nearest decimal.</summary>
internal static class FractionText
{
    // Enough to follow the largest sum insured to the kopeck.
    public const int ShownDigits = 20;
    private const int DecimalDigits = 28;

    public static Numeral Shown(this Fraction value) => new(Write(value));

    public static string Write(Fraction value) => Of(value).Text;

    public static decimal ToDecimal(Fraction value) => Of(value).Nearest;

    /// <summary>
    /// The value to 28 digits, held at the ends of what a decimal can be; and its invariant digits, which end in an ellipsis
    /// when there are more than are shown.
    /// </summary>
    public static (decimal Nearest, string Text) Of(Fraction value)
    {
        if (IsShort(value, out decimal plain))
        {
            return (plain, DecimalText.Write(plain));
        }

        string digits = Leading(value, out int point, out bool isExact);
        decimal magnitude = point switch
        {
            > DecimalDigits => decimal.MaxValue,
            < -DecimalDigits => 0,
            _ => decimal.Parse(PlacePoint(digits.TrimEnd('0'), point), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture),
        };
        int shown = point > DecimalDigits ? ShownDigits : Math.Min(Math.Max(ShownDigits, point + 4), DecimalDigits);
        digits = isExact ? digits.TrimEnd('0') : digits.Substring(0, shown);
        bool isFar = Math.Abs(point) > DecimalDigits;
        string exponent = isFar ? "E" + (point - 1).ToString("+0;-0", CultureInfo.InvariantCulture) : "";
        string text = PlacePoint(digits, isFar ? 1 : point) + (isExact ? "" : Phrase.Ellipsis) + exponent;
        return (value.Sign * magnitude, value.Sign < 0 ? "-" + text : text);
    }

    /// <summary>The first of the divisors that accounts for a value's endless digits; null when they end, or none does.</summary>
    public static int? Divisor(Fraction value, params int[] divisors) =>
        divisors.Where(divisor => Ratio(value, divisor) is not null).Cast<int?>().FirstOrDefault();

    /// <summary>A value with endless digits as a short number over the divisor, such as 20/12. Null for any other.</summary>
    public static string? Ratio(Fraction value, int? divisor) =>
        divisor is int whole && !IsShort(value, out _) && IsShort(value.Times(Fraction.From(whole)), out decimal part)
            ? DecimalText.Write(part) + "/" + DecimalText.Write(whole)
            : null;

    // Whether it is a decimal of few digits, as most figures are. That is given without trailing zeros.
    private static bool IsShort(Fraction value, out decimal plain)
    {
        const int Decimals = 9;
        bool isShort = TryInBillionths(value, out long digits);
        (long magnitude, int scale) = (Math.Abs(digits), Decimals);
        for (; scale > 0 && magnitude % 10 == 0; scale--)
        {
            magnitude /= 10;
        }

        plain = DecimalParts.Join(magnitude, digits < 0, scale);
        return isShort;
    }

    private static bool TryInBillionths(Fraction value, out long digits)
    {
        const int Billion = 1_000_000_000;
        if (BigInteger.Abs(value.Numerator) <= int.MaxValue && value.Denominator <= int.MaxValue)
        {
            digits = Math.DivRem((long)value.Numerator * Billion, (long)value.Denominator, out long left);
            return left == 0;
        }

        var large = BigInteger.DivRem(value.Numerator * Billion, value.Denominator, out BigInteger rest);
        bool fits = rest.IsZero && large > -long.MaxValue && large < long.MaxValue;
        digits = fits ? (long)large : 0;
        return fits;
    }

    // The magnitude is 0.digits × 10^point. It is exact if it has no more digits than a decimal.
    private static string Leading(Fraction value, out int point, out bool isExact)
    {
        const int Count = DecimalDigits + 2;
        BigInteger numerator = BigInteger.Abs(value.Numerator), denominator = value.Denominator;
        int shift = Count + 2 - (int)(BigInteger.Log10(numerator) - BigInteger.Log10(denominator));
        var scale = BigInteger.Pow(10, Math.Abs(shift));
        string digits = BigInteger
            .DivRem(shift > 0 ? numerator * scale : numerator, shift > 0 ? denominator : denominator * scale, out BigInteger rest)
            .ToString(CultureInfo.InvariantCulture);
        point = digits.Length - shift;
        isExact = rest.IsZero && digits.TrimEnd('0').Length <= DecimalDigits;
        return digits.Substring(0, Count);
    }

    private static string PlacePoint(string digits, int point) =>
        point <= 0 ? "0." + new string('0', -point) + digits
        : point >= digits.Length ? digits.PadRight(point, '0')
        : digits.Insert(point, ".");
}
