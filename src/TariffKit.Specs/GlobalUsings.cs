global using TariffKit.Binding;
global using TariffKit.Specs.Checking;
global using TariffKit.Specs.Compiling;
global using TariffKit.Specs.Naming;
global using TariffKit.Specs.Problems;
global using TariffKit.Specs.Reading;
global using TariffKit.Specs.Syntax;
