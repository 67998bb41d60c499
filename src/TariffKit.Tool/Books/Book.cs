using TariffKit.Tool.Csv;
using TariffKit.Tool.Files;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;
using TariffKit.Tool.Xls;
using TariffKit.Tool.Xlsx;

namespace TariffKit.Tool.Books;

/// <summary>A file of contracts, read one at a time. Its properties are about the contract at hand.</summary>
internal abstract class Book
{
    /// <summary>What the user should be told about how the book was read.</summary>
    public List<LocalizedText> Notes { get; } = [];

    /// <summary>The share that has been read, from 0 to 1.</summary>
    public double Progress { get; protected set; }

    public abstract int RowNumber { get; }

    /// <summary>The first of the row's own values, which is most often the policy's number.</summary>
    public abstract string Label { get; }

    /// <summary>Its value in the column that contracts are grouped by, if there is one.</summary>
    public abstract string Group { get; }

    /// <summary>What deserves a second look in how the row is written, if anything.</summary>
    public virtual string? Warning => null;

    /// <summary>The fields of the last tariff that the book has given so far.</summary>
    public abstract IReadOnlyCollection<BookField> GivenFields { get; }

    /// <summary>Whether the book has a place for reasons anywhere, even an empty one.</summary>
    public abstract bool HasReasons { get; }

    /// <summary>Opens a book for as long as it is in use.</summary>
    public static void Use(string path, Columns columns, BookSettings settings, Action<Book> use)
    {
        using FileStream? stream = path == "-" ? null : InputFile.Open(path);
        if (stream?.CanSeek != true)
        {
            throw new UnusableInputException(Texts.BookFromPipe);
        }

        FileKind kind = FileKinds.Of(path, stream);
        if (kind == FileKind.Text)
        {
            use(OpenText(path, columns, settings));
            return;
        }

        Refuse("--encoding", settings.Encoding, Texts.SinceWorkbook.Fill(path));
        using XlsxFile? xlsx = kind == FileKind.Xlsx ? XlsxFile.Open(path, stream) : null;
        IReadOnlyList<WorkbookSheet> sheets = xlsx is null ? new XlsFile(path).Sheets : xlsx.Sheets;
        use(new SheetBook(SheetChoice.Pick(path, sheets, settings.Sheet, columns.Weigh), columns, settings));
    }

    /// <summary>Stops the run if an option that cannot apply has a value.</summary>
    public static void Refuse(string option, object? value, LocalizedText reason)
    {
        if (value is not null)
        {
            throw new UnusableInputException(Texts.OptionCannotApply.Fill(option, reason));
        }
    }

    /// <summary>Calls <paramref name="price"/> at each contract, and writes the row with the results that it fills in.</summary>
    public abstract void ForEachContract(OutputFile? output, Action<ResultCell[]> price);

    /// <summary>
    /// The contract at hand under one of the tariffs, valid until the next row. Null, with every error, when it has a fault.
    /// </summary>
    public abstract TariffContract? ReadContract(int tariff, out IReadOnlyList<TariffError>? errors);

    private static Book OpenText(string path, Columns columns, BookSettings settings)
    {
        var file = new TextFile(path, settings.Encoding);
        FileKinds.RefuseMarkup(file);
        Refuse("--sheet", settings.Sheet, Texts.SinceNotWorkbook.Fill(path));
        bool isJson = BookFormats.Of(path) is { } named ? named == BookFormat.JsonLines : file.Head.AsSpan().TrimStart() is ['{', ..];
        if (isJson)
        {
            Refuse("--decimal-mark", settings.DecimalMark, Texts.SinceJsonNumbers);
            Refuse("--date-order", settings.DateOrder, Texts.SinceJsonDates);
            Refuse("--separator", settings.Separator, Texts.SinceJsonLines);
        }

        Book book = isJson
            ? new JsonLinesBook(file, columns, settings)
            : new SheetBook(CsvSheet.Open(file, columns.Weigh), columns, settings);
        if (settings.Encoding is null && file.Encoding.CodePage == TextEncoding.Cyrillic)
        {
            book.Notes.Insert(0, Texts.ReadAsCyrillic.Fill(path));
        }

        return book;
    }
}
