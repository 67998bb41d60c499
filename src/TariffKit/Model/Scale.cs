namespace TariffKit.Model;

/// <summary>A row of a scale: the range as the spec writes it, the whole counts in that, and their figure.</summary>
internal sealed record Band(Interval Written, int From, int To, Figure Figure);

/// <summary>Figures by a whole count of days, months or years.</summary>
internal sealed class Scale
{
    // Everyday counts are looked up at once.
    private readonly Figure?[] _byCount = new Figure?[64];

    public Scale(Band[] bands)
    {
        Bands = bands;
        for (int count = 0; count < _byCount.Length; count++)
        {
            _byCount[count] = Touching(count, count)?.Figure;
        }
    }

    /// <summary>From the shortest on.</summary>
    public Band[] Bands { get; }

    public Figure? Find(int count) => count < _byCount.Length ? _byCount[count] : Touching(count, count)?.Figure;

    /// <summary>A band that holds any count in this range.</summary>
    public Band? Touching(int from, int to)
    {
        foreach (Band band in Bands)
        {
            if (from <= band.To && to >= band.From)
            {
                return band;
            }
        }

        return null;
    }
}

/// <summary>How a term becomes a coefficient: by days first, then by months, then by the rule for over a year.</summary>
internal sealed record TermRule(Label Label, Condition When, Scale Days, Scale Months, OverYear OverYear, TermOffer Offer)
{
    /// <summary>Whether no scale has a say in a term of 12 months.</summary>
    public bool IsYearPlain { get; } = Days.Bands.Length == 0 && Months.Find(12) is null;
}

/// <summary>The coefficients of retroactive periods, by years.</summary>
internal sealed record RetroRule(Label Label, Scale Years, ValueSet Offered);
