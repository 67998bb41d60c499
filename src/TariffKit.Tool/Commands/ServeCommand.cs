using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;
using TariffKit.Tool.Display;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Serving;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var specs = new Argument<string[]>("SPEC") { Description = "One or more *.tariff.json files.", Arity = ArgumentArity.OneOrMore };
        var port = new Option<int>("--port") { Description = "The port on 127.0.0.1. Default: any that is free.", HelpName = "N" };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the page's address." };
        Option<TariffLanguage> language = SharedOptions.Language("the page");
        var command = new Command("serve", "Open a page that prices contracts and shows the tables, and follows each save of a spec.")
        {
            specs,
            port,
            language,
            noBrowser,
        };
        command.SetAction(parsed => Run(
            parsed.GetRequiredValue(specs), parsed.GetValue(port), parsed.GetValue(language), !parsed.GetValue(noBrowser), terminal));
        return command;
    }

    private static int Run(string[] paths, int port, TariffLanguage language, bool opensBrowser, Terminal terminal)
    {
        // A port is a name, so its digits are not grouped.
        string portText = port.ToString(CultureInfo.InvariantCulture);
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new UnusableInputException(Texts.PortRefused.Fill(portText));
        }

        ServedSpec[] specs =
            [.. paths.DistinctBy(path => path.Length > 0 ? Path.GetFullPath(path) : path).Select(path => ServedSpec.Read(path, null))];
        Array.ForEach(specs, spec => terminal.Error.Write(spec.Report));
        using WebApplication app = SpecServer.Create(specs, port, Reloaded, Failed);
        try
        {
            app.Start();
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            throw new UnusableInputException(Texts.PortTaken.Fill(portText));
        }

        string address = $"{app.Urls.Single()}/?lang={(language == TariffLanguage.Russian ? "ru" : "en")}";
        terminal.Out.WriteLine(address);
        terminal.Tell(Texts.ServingUntilStopped);
        if (opensBrowser && !TryOpen(address))
        {
            terminal.Tell(Texts.NoBrowser);
        }

        app.WaitForShutdown();
        return ExitCode.Success;

        void Reloaded(ServedSpec spec)
        {
            terminal.Tell(Texts.SpecReloaded.Fill(spec.Path));
            terminal.Error.Write(spec.Report);
        }

        void Failed(Exception fault) => terminal.Error.WriteLine($"tariffkit: This is a fault in TariffKit; please report it.\n{fault}");
    }

    private static bool TryOpen(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
