using ClosedXML.Excel;
using TariffKit.Model;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;
using FieldRole = TariffKit.Tool.Runtime.FieldRole;

namespace TariffKit.Tool.Templates;

/// <summary>Writes an empty book. Formats and checks belong to whole columns, so no row exists until someone fills it.</summary>
internal sealed class TemplateBook(Tariff tariff, TariffLanguage language, XLWorkbook workbook)
{
    /// <summary>Excel's limits on a hint's title, a hint and an error.</summary>
    private const int MaxTitle = 32, MaxHint = 255, MaxError = 225;

    private const int MinWidth = 14, MaxWidth = 36, GuideWidth = 130;

    /// <summary>The columns that are left for the results of rate.</summary>
    private const int ResultRoom = 4_384;

    private readonly IXLWorksheet _book = workbook.AddWorksheet(Texts.BookSheet.In(language));
    private readonly IXLWorksheet _guide = workbook.AddWorksheet(Texts.GuideSheet.In(language));
    private readonly Dictionary<Field, (IXLRange Cells, int Width)> _lists = [];

    // A list that is written into the check itself could hold no comma, and only 255 characters.
    private IXLWorksheet Lists => field ??= workbook.AddWorksheet(Texts.ListsSheet.In(language)).Hide();

    public void Write(TemplateColumn[] columns)
    {
        if (columns.Length > CellAddress.MaxColumns - ResultRoom)
        {
            throw new UnusableInputException(Texts.TooManyColumns.Fill((decimal)columns.Length, (decimal)(CellAddress.MaxColumns - ResultRoom)));
        }

        foreach ((int index, TemplateColumn column) in columns.Index())
        {
            WriteColumn(index + 1, column);
        }

        NewWorkbook.StyleHeader(_book.Range(1, 1, 1, columns.Length));
        foreach ((int index, _) in columns.Index().Where(column => column.Item.Field is { List: null, Field: { IsRequired: true, Condition: null } }))
        {
            _book.Cell(1, index + 1).Style.Fill.BackgroundColor = XLColor.FromHtml("#FCE9B8");
        }

        _book.SheetView.Freeze(1, 1);
        WriteGuide(columns);
    }

    private void WriteColumn(int number, TemplateColumn column)
    {
        IXLDataValidation check = _book.Range(2, number, CellAddress.MaxRows, number).CreateDataValidation();
        check.InputTitle = check.ErrorTitle = NewWorkbook.Cut(column.Field?.Field.Title.In(language) ?? column.Header, MaxTitle);
        check.InputMessage = NewWorkbook.Cut(FieldHint.Of(column.Field, tariff.Model, language), MaxHint);
        int width = NewWorkbook.WidthOfHeader(column.Header);
        if (column.Field is not { Field.Type: not TariffFieldType.Text } field)
        {
            width = column.Field is null ? column.Header.Length : MaxWidth;
        }
        else
        {
            check.ErrorMessage = NewWorkbook.Cut(FieldHint.Allowed(field).In(language), MaxError);
            width = Math.Max(width, AddCheck(check, field.Field.Origin, CellAddress.LetterOf(number - 1) + "2"));
        }

        _book.Column(number).Width = Math.Clamp(width + 3, MinWidth, MaxWidth);
        _book.Column(number).Style.NumberFormat.Format = FormatOf(column.Field);
        _book.Cell(1, number).PutText(column.Header);
    }

    /// <summary>Returns the width that the values need.</summary>
    private int AddCheck(IXLDataValidation check, Field field, string firstCell)
    {
        if (field.Type is not (TariffFieldType.Choice or TariffFieldType.Boolean))
        {
            check.Custom(RangeCheck.Of(field, firstCell));
            return field.Role == Model.FieldRole.Sum ? "1,000,000,000.00".Length : 0;
        }

        if (!_lists.TryGetValue(field, out (IXLRange Cells, int Width) list))
        {
            string[] labels = new ChoiceLabels(field, tariff.Model, language, title => title).All;
            int column = _lists.Count + 1;
            foreach ((int index, string label) in labels.Index())
            {
                Lists.Cell(index + 1, column).PutText(label);
            }

            _lists[field] = list = (Lists.Range(1, column, labels.Length, column), labels.Max(label => label.Length));
        }

        check.List(list.Cells, inCellDropdown: true);
        return list.Width;
    }

    // As text, a policy keeps its zeros, and a choice such as "1-3" does not become a date.
    private string FormatOf(BookField? field) => field switch
    {
        null or { Field.Type: TariffFieldType.Text or TariffFieldType.Choice } => NewWorkbook.TextFormat,
        { Field.Type: TariffFieldType.Date } => language == TariffLanguage.Russian ? @"dd\.mm\.yyyy" : @"yyyy\-mm\-dd",
        { Role: FieldRole.Sum } => "#,##0.00",
        _ => "General",
    };

    // No cell here may be a field's name alone, or rate would take this sheet for a second book.
    private void WriteGuide(TemplateColumn[] columns)
    {
        List<LocalizedText> lines = [Texts.GuideTitle.Fill(tariff.Title), Texts.GuideRows, Texts.GuideChecks];
        lines.AddRange(tariff.Fields.Where(field => field.Type == TariffFieldType.List).Select(list => Texts.GuideList.Fill(list.Title, list.Id)));
        lines.AddRange(tariff.Model.Additional is { } additional ? [Texts.GuideAdditional.Fill(new TariffField(additional, null).AllowedText)] : []);
        lines.AddRange(columns.Select((column, index) =>
            Texts.GuideColumn.Fill(CellAddress.LetterOf(index), column.Header, FieldHint.Of(column.Field, tariff.Model, language))));
        _guide.Column(1).Width = GuideWidth;
        foreach ((int index, LocalizedText line) in lines.Index())
        {
            NewWorkbook.PutParagraph(_guide.Range(index + 1, 1, index + 1, 1), line.In(language));
        }

        _guide.Cell(1, 1).Style.Font.Bold = true;
        _guide.PageSetup.FitToPages(1, 0);
    }
}
