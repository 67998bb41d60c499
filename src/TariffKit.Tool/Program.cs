using System.Text;
using TariffKit.Tool.Commands;
using TariffKit.Tool.Display;

// Russian text must survive a console or a pipe whose code page lacks it.
Encoding original = Console.OutputEncoding;
Console.OutputEncoding = new UTF8Encoding(false);
try
{
    return CommandLine.Run(args, Terminal.OfProcess());
}
finally
{
    Console.OutputEncoding = original;
}
