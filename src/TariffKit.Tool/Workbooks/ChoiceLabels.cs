using TariffKit.Contracts;
using TariffKit.Model;
using TariffKit.Tool.Cells;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Workbooks;

/// <summary>What a sheet calls each choice of a field: its title, or its id where the title would not be read back as that choice.</summary>
internal sealed class ChoiceLabels
{
    private readonly Vocabulary _words;
    private readonly Dictionary<string, string> _labels = [], _ids = [];

    /// <param name="field">A choice, or a yes-or-no field.</param>
    /// <param name="tariff">Its tariff.</param>
    /// <param name="language">That of the titles.</param>
    /// <param name="adapt">Fits a title to the sheet's own notation; null for one that cannot be used there.</param>
    public ChoiceLabels(Field field, TariffModel tariff, TariffLanguage language, Func<string, string?> adapt)
    {
        var found = new BookField(new FieldPath(field.Path, PathKind.Slot, field), tariff);
        _words = new Vocabulary(found);
        foreach (TariffChoice choice in field.Choices)
        {
            // A direction's title has its coefficient, which a sheet would go on showing after it had changed.
            LocalizedText title = !found.IsCoefficient ? choice.Title : choice.Id == "raise" ? Texts.RaiseWord : Texts.LowerWord;
            string tidy = NewWorkbook.Clean(title.In(language));
            string? label = choice.Id.Equals(_words.Find(tidy)) ? adapt(tidy) : null;
            bool isFree = label is { Length: > 0 } && choice.Id.Equals(_words.Find(label) ?? choice.Id) && _ids.TryAdd(Wording.Key(label), choice.Id);
            _labels[choice.Id] = isFree ? label! : choice.Id;
        }

        All = field.Type == TariffFieldType.Boolean
            ? [Texts.YesWord.In(language), Texts.NoWord.In(language)]
            : [.. found.Field.Choices.Select(choice => _labels[choice.Id])];
    }

    /// <summary>Those that a contract may have. Yes comes before no.</summary>
    public string[] All { get; }

    public string Of(string id) => _labels[id];

    public string Of(bool flag) => All[flag ? 0 : 1];

    /// <summary>A choice's id, or a boolean; null for an unknown word.</summary>
    public object? Find(string text) => _words.Find(text) ?? _ids.GetValueOrDefault(Wording.Key(text));
}
