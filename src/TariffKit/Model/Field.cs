namespace TariffKit.Model;

internal enum FieldRole { Other, Input, Sum, Factor, Charge }

/// <summary>Something that has a value in a contract. Every value is a number: a choice is 1, 2, 3, yes and no are 1 and 0, and a date is its day's.</summary>
internal sealed class Field(string path, TariffFieldType type, Label label, NumberRule rule)
{
    private readonly double _neutral = rule.Neutral is decimal neutral ? (double)neutral : double.PositiveInfinity;
    private readonly Number _default;
    private Dictionary<string, int>? _choiceNumbers;

    public string Path { get; } = path;
    public string Id { get; } = path.Substring(path.LastIndexOf('.') + 1);
    public TariffFieldType Type { get; } = type;
    public Label Label { get; } = label;
    public NumberRule Rule { get; } = rule;
    public FieldRole Role { get; init; }

    /// <summary>Its place among the values of the contract or the record; for what has no slot, among the parts of its kind.</summary>
    public int Slot { get; init; }
    public bool IsRequired { get; init; }

    /// <summary>Whether it has a "when".</summary>
    public bool IsConditional { get; init; }
    public Number Default { get => _default; init => _default = value; }
    public TariffChoice[] Choices { get; init; } = [];

    /// <summary>The numbers that stand for its choices in a request: a raise-or-lower factor's own values.</summary>
    public decimal?[] ChoiceValues { get; init; } = [];

    /// <summary>The fields of a list's records.</summary>
    public Field[] Items { get; init; } = [];

    public LocalizedText Title => Label.Title;
    public bool IsNumeric => Type is TariffFieldType.Number or TariffFieldType.Integer;

    public ref readonly Number OrDefault(in Number value) => ref value.IsGiven ? ref value : ref _default;

    /// <summary>Given, and not as the value that means "not applied".</summary>
    public bool IsSet(in Number value) => value.IsGiven && (Math.Abs(value.Approximate - _neutral) > 1e-9 || value.Exact != Rule.Neutral);

    /// <summary>A "no" or an input's default says nothing, so it may stand where the field does not apply.</summary>
    public decimal? Idle => Default.OrNull ?? (Type == TariffFieldType.Boolean ? 0 : null);

    /// <summary>Set, and not to its idle value.</summary>
    public bool Speaks(in Number value) => IsSet(value) && value.Exact != Idle;

    public string PathOf(int record, Field item) => Path + "." + DecimalText.Write(record) + "." + item.Id;

    /// <summary>Choices count from 1, so that the default of a generated enum is no choice. Zero when there is none such.</summary>
    public int ChoiceNumber(string id)
    {
        _choiceNumbers ??= NumberChoices();
        return _choiceNumbers.TryGetValue(id, out int number) ? number : 0;
    }

    public IEnumerable<TariffChoice> ChoicesIn(ValueSet values) => values.Intervals
        .Select(interval => interval.Intersect(Interval.Closed(1, Choices.Length)).OnGrid(0))
        .Where(numbers => !numbers.IsEmpty)
        .SelectMany(numbers => Enumerable.Range((int)numbers.Min, (int)(numbers.Max - numbers.Min) + 1))
        .Select(number => Choices[number - 1]);

    private Dictionary<string, int> NumberChoices()
    {
        var numbers = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < Choices.Length; i++)
        {
            numbers[Choices[i].Id] = i + 1;
        }

        return numbers;
    }
}
