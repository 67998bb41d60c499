using System.Text.RegularExpressions;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Comparing;

/// <summary>Why a contract is refused, whatever its value.</summary>
/// <param name="Field">Empty for the whole row, and null for any of the fields past the limit.</param>
/// <param name="Code">One of <see cref="TariffErrorCodes"/>.</param>
internal readonly record struct RefusalCause(string? Field, string Code);

/// <summary>Counts refused contracts by cause. One with several causes counts under each.</summary>
internal sealed partial class Causes
{
    /// <summary>JSON Lines may make up new fields on every line.</summary>
    public const int MaxCount = 200;

    private static readonly LocalizedText[] Codes =
    [
        Texts.CodeOutOfRange, Texts.CodeTooManyDecimals, Texts.CodeInvalidValue, Texts.CodeUnknownField, Texts.CodeDuplicateField,
        Texts.CodeRequired, Texts.CodeNotApplicable, Texts.CodeNothingInsured, Texts.CodeNotOffered, Texts.CodeDatesRequired, Texts.CodeConflict,
        Texts.CodeNotInTable, Texts.CodeRefused, Texts.CodeOutsideClamp, Texts.CodeNotInForce, Texts.CodeNotPositive, Texts.CodeDivisionByZero,
        Texts.CodeLimitExceeded, Texts.CodeMalformedJson,
    ];

    private readonly OrderedDictionary<RefusalCause, Refusals> _all = [];

    /// <summary>Equal ones stay in the book's order.</summary>
    public IEnumerable<KeyValuePair<RefusalCause, Refusals>> CommonestFirst => _all.OrderByDescending(cause => cause.Value.Total);

    public static LocalizedText NameOf(string code) => Array.Find(Codes, text => text.English == code) ?? new(code);

    public void Add(IEnumerable<TariffError> errors, RefusedBy editions)
    {
        foreach (Refusals count in errors.Select(CountOf).Distinct())
        {
            count.Add(editions);
        }
    }

    [GeneratedRegex(@"(?<=^inputs\.[^.]+\.)[0-9]+(?=\.|$)")]
    private static partial Regex RecordNumber();

    // The first driver's age and the second's are one cause.
    private Refusals CountOf(TariffError error)
    {
        var cause = new RefusalCause(RecordNumber().Replace(error.Field, "N"), error.Code);
        cause = _all.Count < MaxCount || _all.ContainsKey(cause) ? cause : cause with { Field = null };
        return _all.TryGetValue(cause, out Refusals? count) ? count : _all[cause] = new Refusals();
    }
}
