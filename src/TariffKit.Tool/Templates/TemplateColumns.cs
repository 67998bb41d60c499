using TariffKit.Model;
using TariffKit.Numbers;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Rating;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;
using FieldRole = TariffKit.Tool.Runtime.FieldRole;

namespace TariffKit.Tool.Templates;

/// <summary>A column of an empty book. The policy's number has no field.</summary>
internal sealed record TemplateColumn(string Header, BookField? Field);

/// <summary>Picks a book's columns. Each header is tried on the code that reads books, so it is one that rate takes for its field.</summary>
internal sealed class TemplateColumns
{
    private const int UsualRecords = 4;

    private readonly TariffModel _tariff;
    private readonly TariffLanguage _language;
    private readonly Columns _reader;

    public TemplateColumns(Tariff tariff, TariffLanguage language)
    {
        _tariff = tariff.Model;
        _language = language;
        var settings = new BookSettings { Keep = [], Map = [], Results = [.. new Rater(tariff, language, showsCoefficients: true).Results] };
        _reader = new Columns([tariff], settings, isWritten: true);
    }

    /// <param name="records">How many records each list has columns for, as far as it allows so many. Null for a few.</param>
    public TemplateColumn[] Pick(int? records)
    {
        IEnumerable<BookField> fields = _reader.Tariffs[0].Listed
            .SelectMany(field => field.Field.Type == TariffFieldType.List ? RecordsOf(field, records ?? UsualRecords) : [field])
            .Where(IsWanted);
        return [new(PolicyHeader(), null), .. fields.Select(field => new TemplateColumn(HeaderOf(field), field))];
    }

    private IEnumerable<BookField> RecordsOf(BookField list, int wanted)
    {
        int[] counts = [.. Enumerable.Range(1, Limits.Records).Where(count => list.Allows(count))];
        return
            from record in Enumerable.Range(0, counts.FirstOrDefault(count => count >= wanted, counts.LastOrDefault()))
            from item in list.Field.ItemFields
            select _reader.Tariffs[0].Find($"{list.Path}.{Numerals.Write(record)}.{item.Id}")!;
    }

    // Dates serve any term, so a length gets a column only where the tariff has a scale for it.
    private bool IsWanted(BookField field) => field.Role switch
    {
        FieldRole.Whole => false,
        FieldRole.Reason => _tariff.FindFactor(field.Field.Id)!.NeedsReason,
        FieldRole.TermMonths => _tariff.TermOffer.PossibleMonths.Intervals is not [{ Min: 12, Max: 12 }],
        FieldRole.TermDays => !_tariff.TermOffer.Days.IsEmpty,
        _ => true,
    };

    private string PolicyHeader() => new[] { Texts.PolicyNumber.In(_language), Texts.PolicyId.In(_language) }
        .FirstOrDefault(header => _reader.Classify(header) is { Use: ColumnUse.Own, Problem: null }, "#");

    private string HeaderOf(BookField field)
    {
        LocalizedText title = field.Field.Title;
        LocalizedText[] headers = field switch
        {
            { List: { } list } => [Texts.RecordHeader.Fill(list.Split('.')[1], field.Record, title)],
            { Role: FieldRole.Sum } => [Texts.SumHeader.Fill(title), title],
            { Role: FieldRole.Factor } => [title, Texts.FactorHeader.Fill(title)],
            _ => [title],
        };
        return headers.Select(header => NewWorkbook.Clean(header.In(_language))).FirstOrDefault(header => Means(header, field), field.Path);
    }

    private bool Means(string header, BookField field) =>
        _reader.Classify(header) is { Use: ColumnUse.Field, Problem: null, Rival: null, Meaning.Scale: 1 } column
            && column.AnyField!.Path == field.Path;
}
