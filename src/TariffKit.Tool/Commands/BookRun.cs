using TariffKit.Tool.Books;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

/// <summary>One pass over a book, as rate and compare both make it, with its notes and progress.</summary>
internal static class BookRun
{
    /// <summary>Returns the notes that the user has been told. The output is left for the caller to commit.</summary>
    public static List<LocalizedText> Run(
        string path, Tariff[] tariffs, BookSettings settings, OutputFile? output, Terminal terminal, Action<Book, ResultCell[]> price)
    {
        var columns = new Columns(tariffs, settings, isWritten: output is not null);
        List<LocalizedText> told = [];
        bool isEmpty = true;
        using (var progress = new ProgressBar(terminal))
        {
            Book.Use(path, columns, settings, book =>
            {
                TellNotes(book);
                progress.Follow(() => book.Progress);
                book.ForEachContract(output, results =>
                {
                    isEmpty = false;
                    price(book, results);
                });
                book.Notes.AddRange(columns.KeptButAbsent.Select(name => Texts.OptionLacksColumn.Fill("--keep", name)));
                book.Notes.AddRange(columns.StaleResults);
                book.Notes.AddRange(isEmpty ? [] : Assumptions.Of(columns.Tariffs[^1], book.GivenFields));
                TellNotes(book);
            });

            void TellNotes(Book book)
            {
                book.Notes.ForEach(progress.Tell);
                told.AddRange(book.Notes);
                book.Notes.Clear();
            }
        }

        return isEmpty ? throw new UnusableInputException(Texts.BookHasNoContracts.Fill(path)) : told;
    }
}
